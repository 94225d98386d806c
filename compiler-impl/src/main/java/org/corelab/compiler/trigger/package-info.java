/** Stage 5: the conditions under which modules fire, in a form that shows when two are the same. */
@NullMarked
package org.corelab.compiler.trigger;

import org.jspecify.annotations.NullMarked;
