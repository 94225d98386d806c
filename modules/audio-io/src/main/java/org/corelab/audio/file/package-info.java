/** Streaming audio files: WAV and AIFF in, WAV out. */
@NullMarked
package org.corelab.audio.file;

import org.jspecify.annotations.NullMarked;
