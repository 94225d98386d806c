package org.corelab.audio.live;

import java.util.SplittableRandom;

/** The test signals, all of which peak at -12 dBFS but the impulses. */
public enum Signal {
    SILENCE,
    /** 440 Hz. */
    SINE,
    /** 110 Hz, and not band-limited. */
    SAW,
    NOISE,
    /** One full-scale sample each second. */
    IMPULSES;

    private static final double LEVEL = 0.25;

    public Feeder feeder(int sampleRate) {
        SplittableRandom random = new SplittableRandom(1);
        return new Feeder() {
            private long frame;

            @Override
            public int channels() {
                return 1;
            }

            @Override
            public void fill(float[][] channels, int frames) {
                for (int i = 0; i < frames; i++) {
                    channels[0][i] = (float) sample((frame++ % sampleRate) / (double) sampleRate, random);
                }
            }
        };
    }

    private double sample(double second, SplittableRandom random) {
        return switch (this) {
            case SILENCE -> 0;
            case SINE -> LEVEL * Math.sin(2 * Math.PI * 440 * second);
            case SAW -> LEVEL * (2 * (110 * second % 1) - 1);
            case NOISE -> LEVEL * (2 * random.nextDouble() - 1);
            case IMPULSES -> second == 0 ? 1 : 0;
        };
    }
}
