/** Stage 6: one handler per cause, each holding only the units that its events can reach. */
@NullMarked
package org.corelab.compiler.lower;

import org.jspecify.annotations.NullMarked;
