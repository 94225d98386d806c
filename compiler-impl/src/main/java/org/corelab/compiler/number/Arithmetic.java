package org.corelab.compiler.number;

/** The operations that take more than one JVM instruction. Generated code calls these. */
public final class Arithmetic {
    private Arithmetic() {}

    /**
     * What DnCancel adds: under half a unit in the last place of 1e-10, so that it changes no signal, and so far above
     * the denormals that a sum with it is never one.
     */
    public static double dnOffset(Type type) {
        return type == Type.F32 ? (double) 1e-18f : 1e-30;
    }

    /** Half to even, saturating, and 0 for NaN. */
    public static int round(double x) {
        return (int) Math.rint(x);
    }

    public static int divide(int a, int b) {
        return b == 0 ? 0 : a / b;
    }

    /** Clips an index as unsigned, so a negative one reaches the last element. */
    public static int clip(int index, int last) {
        return Integer.compareUnsigned(index, last) > 0 ? last : index;
    }

    /** Chooses by a flag of 0 or 1 without a jump, which the JIT will not do for floats by itself. */
    public static float select(int flag, float ifTrue, float ifFalse) {
        return Float.intBitsToFloat(select(flag, Float.floatToRawIntBits(ifTrue), Float.floatToRawIntBits(ifFalse)));
    }

    public static double select(int flag, double ifTrue, double ifFalse) {
        long no = Double.doubleToRawLongBits(ifFalse);
        return Double.longBitsToDouble(no ^ ((Double.doubleToRawLongBits(ifTrue) ^ no) & -flag));
    }

    public static int select(int flag, int ifTrue, int ifFalse) {
        return ifFalse ^ ((ifTrue ^ ifFalse) & -flag);
    }

    public static double sign(double x) {
        return x > 0 ? 1 : x < 0 ? -1 : 0;
    }

    public static double exp(double x, double base) {
        return base == Math.E ? Math.exp(x) : Math.pow(base, x);
    }

    public static double log(double x, double base) {
        if (base == Math.E) {
            return Math.log(x);
        }
        return base == 10 ? Math.log10(x) : Math.log(x) / Math.log(base);
    }
}
