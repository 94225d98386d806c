/** The Core model: an immutable tree of what a file says, from which the compiler and the editors both work. */
@NullMarked
package org.corelab.model.core;

import org.jspecify.annotations.NullMarked;
