/** The files that a Table module can be filled from. */
@NullMarked
package org.corelab.audio.table;

import org.jspecify.annotations.NullMarked;
