/** The standard macro library. The macros themselves are the {@code .core} files beside these classes. */
@NullMarked
package org.corelab.library;

import org.jspecify.annotations.NullMarked;
