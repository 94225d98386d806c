/** Stage 3: finds the feedback loops, and puts an implicit delay in each. */
@NullMarked
package org.corelab.compiler.feedback;

import org.jspecify.annotations.NullMarked;
