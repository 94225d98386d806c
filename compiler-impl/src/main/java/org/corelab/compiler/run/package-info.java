/** What the engines share at run time. */
@NullMarked
package org.corelab.compiler.run;

import org.jspecify.annotations.NullMarked;
