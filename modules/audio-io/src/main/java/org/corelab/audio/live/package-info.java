/** Playing a cell on an audio device, while it is edited and its inputs are turned. */
@NullMarked
package org.corelab.audio.live;

import org.jspecify.annotations.NullMarked;
