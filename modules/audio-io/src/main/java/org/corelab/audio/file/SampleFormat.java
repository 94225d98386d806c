package org.corelab.audio.file;

import java.nio.ByteBuffer;

/** How a WAV file that Corelab writes stores a sample. Integers are rounded and clipped, with no dither. */
public enum SampleFormat {
    INT16(16),
    INT24(24),
    FLOAT32(32),
    FLOAT64(64);

    private final int bits;

    SampleFormat(int bits) {
        this.bits = bits;
    }

    public int bits() {
        return bits;
    }

    public boolean isFloat() {
        return this == FLOAT32 || this == FLOAT64;
    }

    int bytes() {
        return bits / 8;
    }

    void encode(ByteBuffer data, int at, double sample) {
        switch (this) {
            case FLOAT32 -> data.putFloat(at, (float) sample);
            case FLOAT64 -> data.putDouble(at, sample);
            case INT16 -> data.putShort(at, (short) quantize(sample));
            case INT24 -> {
                int value = quantize(sample);
                data.putShort(at, (short) value).put(at + 2, (byte) (value >> 16));
            }
        }
    }

    /** NaN becomes 0. */
    private int quantize(double sample) {
        int scale = 1 << (bits - 1);
        return Math.max(-scale, Math.min(scale - 1, (int) Math.rint(sample * scale)));
    }
}
