/** Puts what the stages found into the terms of the user's own text. */
@NullMarked
package org.corelab.compiler.inspect;

import org.jspecify.annotations.NullMarked;
