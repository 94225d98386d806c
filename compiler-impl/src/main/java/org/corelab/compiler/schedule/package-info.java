/** Stage 8: cuts handlers into kernels that each fit one JVM method, and orders the instructions of each. */
@NullMarked
package org.corelab.compiler.schedule;

import org.jspecify.annotations.NullMarked;
