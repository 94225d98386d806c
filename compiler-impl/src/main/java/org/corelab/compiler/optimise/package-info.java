/** Stage 7: passes that each turn a program into a faster one that does the same. */
@NullMarked
package org.corelab.compiler.optimise;

import org.jspecify.annotations.NullMarked;
