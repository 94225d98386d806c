package org.corelab.audio.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/** How one sample is stored. Integers fill their slot from the top, so the slot's size alone gives the scale. */
record Encoding(Kind kind, int bytes, ByteOrder order) {
    enum Kind {
        SIGNED,
        UNSIGNED,
        FLOAT,
        A_LAW,
        MU_LAW
    }

    boolean isValid() {
        return switch (kind) {
            case SIGNED -> bytes >= 1 && bytes <= Long.BYTES;
            case FLOAT -> bytes == Float.BYTES || bytes == Double.BYTES;
            case UNSIGNED, A_LAW, MU_LAW -> bytes == 1;
        };
    }

    /** The sample at a byte offset, with full scale at 1. The buffer has this encoding's order. */
    double decode(ByteBuffer data, int at) {
        return switch (kind) {
            case FLOAT -> bytes == Float.BYTES ? data.getFloat(at) : data.getDouble(at);
            case SIGNED -> bytes == Short.BYTES ? data.getShort(at) * 0x1p-15 : topAligned(data, at) * 0x1p-63;
            case UNSIGNED -> (Byte.toUnsignedInt(data.get(at)) - 128) * 0x1p-7;
            case A_LAW -> aLaw(data.get(at) ^ 0x55) * 0x1p-15;
            case MU_LAW -> muLaw(~data.get(at)) * 0x1p-15;
        };
    }

    /** Many samples, {@code stride} bytes apart. The common encodings have loops of their own, for speed. */
    void decode(ByteBuffer data, int at, int stride, float[] samples, int from, int count) {
        if (kind == Kind.FLOAT && bytes == Float.BYTES) {
            FloatBuffer floats = data.slice(at, data.limit() - at).order(order).asFloatBuffer();
            if (stride == bytes) {
                floats.get(samples, from, count);
                return;
            }
            for (int i = 0, step = stride / bytes; i < count; i++) {
                samples[from + i] = floats.get(i * step);
            }
        } else if (kind == Kind.SIGNED && bytes == Short.BYTES) {
            for (int i = 0; i < count; i++) {
                samples[from + i] = data.getShort(at + i * stride) * 0x1p-15f;
            }
        } else {
            for (int i = 0; i < count; i++) {
                samples[from + i] = (float) decode(data, at + i * stride);
            }
        }
    }

    private double topAligned(ByteBuffer data, int at) {
        boolean big = order.equals(ByteOrder.BIG_ENDIAN);
        long bits = 0;
        for (int i = 0; i < bytes; i++) {
            bits = bits >>> 8 | (long) data.get(at + (big ? bytes - 1 - i : i)) << 56;
        }
        return (double) bits;
    }

    /** G.711 codes are a sign, three bits of exponent and four of mantissa. */
    private static int aLaw(int code) {
        int exponent = (code >> 4) & 7;
        int mantissa = ((code & 15) << 4) + 8;
        int size = exponent == 0 ? mantissa : (mantissa + 256) << (exponent - 1);
        return (code & 0x80) != 0 ? size : -size;
    }

    private static int muLaw(int code) {
        int size = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
        return (code & 0x80) != 0 ? -size : size;
    }
}
