/** The {@code corelab} command. */
@NullMarked
package org.corelab.cli;

import org.jspecify.annotations.NullMarked;
