/** Stage 2: expands every macro of a cell, links its scoped buses, and finds and checks what each connection carries. */
@NullMarked
package org.corelab.compiler.elaborate;

import org.jspecify.annotations.NullMarked;
