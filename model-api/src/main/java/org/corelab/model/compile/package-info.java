/** Checking and compiling a Core file. */
@NullMarked
package org.corelab.model.compile;

import org.jspecify.annotations.NullMarked;
