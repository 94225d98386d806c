/** Stage 9: a JVM class for each kernel, and the processor that runs them. */
@NullMarked
package org.corelab.compiler.bytecode;

import org.jspecify.annotations.NullMarked;
