package org.corelab.audio.live;

import java.util.Arrays;

/** Keeps stereo samples within full scale. It acts at once and lets go slowly, and leaves quieter sound untouched. */
final class Limiter {
    /** +40 dBFS. No one means to play this; it is a filter blowing up. */
    private static final float RUNAWAY = 100;

    private static final double RELEASE_SECONDS = 0.3;

    private final float release;
    private float gain = 1;
    private float peak;

    Limiter(int sampleRate) {
        release = (float) Math.exp(1 / (RELEASE_SECONDS * sampleRate));
    }

    /** Returns false, with the block silenced, if a sample is not finite or has run away. */
    boolean guard(float[][] samples, int frames) {
        peak = 0;
        for (int i = 0; i < frames; i++) {
            float size = Math.max(Math.abs(samples[0][i]), Math.abs(samples[1][i]));
            if (!(size <= RUNAWAY)) {
                Arrays.fill(samples[0], 0);
                Arrays.fill(samples[1], 0);
                return false;
            }
            peak = Math.max(peak, size);
            gain = Math.min(gain * release, size > 1 ? 1 / size : 1);
            samples[0][i] *= gain;
            samples[1][i] *= gain;
        }
        return true;
    }

    /** Of the last block, before limiting. */
    float peak() {
        return peak;
    }
}
