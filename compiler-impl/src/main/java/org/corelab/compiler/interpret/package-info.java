/** The reference engine: the semantics of Core, written as plainly as possible, for generated code to be tested against. */
@NullMarked
package org.corelab.compiler.interpret;

import org.jspecify.annotations.NullMarked;
