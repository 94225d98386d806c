/** Running a cell from a file to a file, as fast as it goes. */
@NullMarked
package org.corelab.audio.render;

import org.jspecify.annotations.NullMarked;
