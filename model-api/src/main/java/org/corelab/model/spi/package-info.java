/** What other modules add to Corelab. Register an implementation with {@code @ServiceProvider}. */
@NullMarked
package org.corelab.model.spi;

import org.jspecify.annotations.NullMarked;
