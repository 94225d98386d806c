package org.corelab.audio.file;

/** The shape of a recording. */
public record AudioInfo(int channels, double sampleRate, long frames) {
    public static final int MAX_CHANNELS = 1024;
    public static final int MAX_SAMPLE_RATE = 100_000_000;
}
