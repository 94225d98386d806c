package org.corelab.audio.live;

/** What the audio inputs of a playing cell hear. Input i takes channel i, and the channels repeat if there are fewer. */
public interface Feeder extends AutoCloseable {
    int channels();

    /** Fills the start of one array per channel. It is called on the audio thread, so it must not wait or allocate. */
    void fill(float[][] channels, int frames);

    @Override
    default void close() {}
}
