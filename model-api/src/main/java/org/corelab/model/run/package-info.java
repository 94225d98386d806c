/** Running a compiled cell. */
@NullMarked
package org.corelab.model.run;

import org.jspecify.annotations.NullMarked;
