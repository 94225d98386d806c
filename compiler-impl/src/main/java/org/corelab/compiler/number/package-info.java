/** The scalar types and what each operation computes: the one definition that all engines follow. */
@NullMarked
package org.corelab.compiler.number;

import org.jspecify.annotations.NullMarked;
