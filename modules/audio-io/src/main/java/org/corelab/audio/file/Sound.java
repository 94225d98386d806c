package org.corelab.audio.file;

/**
 * Where a file keeps its samples, as its header claims.
 *
 * @param length in bytes, or {@link #TO_THE_END}
 */
record Sound(int channels, double sampleRate, Encoding encoding, long start, long length) {
    /** For a file whose writer could not go back to fill in the size. */
    static final long TO_THE_END = -1;
}
