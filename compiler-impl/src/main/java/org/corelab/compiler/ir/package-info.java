/** The handler IR: straight lists of typed, guarded instructions, each of which defines one value. */
@NullMarked
package org.corelab.compiler.ir;

import org.jspecify.annotations.NullMarked;
