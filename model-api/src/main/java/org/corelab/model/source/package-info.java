/** Source files, positions in them, and the diagnostics that point at those positions. */
@NullMarked
package org.corelab.model.source;

import org.jspecify.annotations.NullMarked;
