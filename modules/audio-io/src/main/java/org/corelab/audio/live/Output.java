package org.corelab.audio.live;

import org.corelab.model.source.InputException;

/** Where a player's stereo samples go. */
public interface Output extends AutoCloseable {
    int sampleRate();

    int blockFrames();

    /**
     * Waits until the device has room, and gives it the start of two arrays.
     *
     * @return false if the device had run dry
     * @throws InputException if the device is gone
     */
    boolean write(float[][] samples, int frames) throws InputException;

    /** Waits for what was written to be heard. */
    @Override
    void close();
}
