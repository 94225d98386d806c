/** The compiler's driver. Each stage is a package below this one; docs/compiler.md follows a cell through them. */
@NullMarked
package org.corelab.compiler;

import org.jspecify.annotations.NullMarked;
