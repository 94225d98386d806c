/** Restates the audio handler for a vector unit. It changes no arithmetic, so the result is the same to the bit. */
@NullMarked
package org.corelab.compiler.vector;

import org.jspecify.annotations.NullMarked;
