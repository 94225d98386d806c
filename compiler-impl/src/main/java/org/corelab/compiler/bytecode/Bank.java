package org.corelab.compiler.bytecode;

import java.util.Arrays;
import org.corelab.compiler.number.Type;

/** Memory for values of every type. Bools are kept as ints. Public, like all that generated code touches. */
public final class Bank {
    public final int[] ints;
    public final float[] floats;
    public final double[] doubles;

    Bank(int ints, int floats, int doubles) {
        this.ints = new int[ints];
        this.floats = new float[floats];
        this.doubles = new double[doubles];
    }

    void set(Type type, int index, double value) {
        switch (type) {
            case BOOL, INT -> ints[index] = (int) value;
            case F32 -> floats[index] = (float) value;
            case F64 -> doubles[index] = value;
        }
    }

    double get(Type type, int index) {
        return switch (type) {
            case BOOL, INT -> ints[index];
            case F32 -> floats[index];
            case F64 -> doubles[index];
        };
    }

    void clear() {
        Arrays.fill(ints, 0);
        Arrays.fill(floats, 0);
        Arrays.fill(doubles, 0);
    }
}
