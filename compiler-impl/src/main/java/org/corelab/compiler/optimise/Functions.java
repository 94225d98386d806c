package org.corelab.compiler.optimise;

import java.util.BitSet;
import org.corelab.compiler.analysis.Invariants;
import org.corelab.compiler.ir.Code;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Type;

/**
 * Our own 32-bit sin, cos, tan, tanh, exp and log, spelt out in operations that a vector unit also has. Only calls that
 * vary from frame to frame are replaced, so coefficients stay correctly rounded. The polynomials are minimax fits of
 * relative error; docs/performance.md states the bounds, and FunctionsTest holds them.
 */
final class Functions {
    /** Adding this leaves a float's nearest integer in the low bits of the sum. */
    private static final double ROUNDER = 0x1.8p23;
    /** Added to a square, so that its powers do not underflow on near silence. */
    private static final double FLOOR = 1e-15;

    private static final int MANTISSA_BITS = 23;
    /** Past this, tanh rounds to 1. */
    private static final double TANH_END = 9;

    private final Code out;
    private final Formulas f;

    private Functions(Code out) {
        this.out = out;
        f = new Formulas(out, Type.F32, true);
    }

    static Handler inline(Handler audio) {
        BitSet invariant = Invariants.of(audio);
        return audio.rewrite(
                (out, in, index) -> in.type() != Type.F32 || !in.op().isFunction() || invariant.get(index)
                        ? out.add(in)
                        : new Functions(out).expand(in));
    }

    private int expand(Instruction in) {
        return switch (in.op()) {
            case SIN -> sine(in.a(), false);
            case COS -> sine(in.a(), true);
            case TAN -> tangent(in.a());
            case TANH -> tanh(in.a());
            case EXP -> exp(in.a(), Math.log(in.number()) / Math.log(2), in.target());
            default -> log(in.a(), Math.log(in.number()), in.target());
        };
    }

    private int sine(int x, boolean cosine) {
        int rounded = cosine
                ? f.add(f.multiplyAdd(x, f.number(1 / Math.PI), f.number(0.5)), f.number(ROUNDER))
                : f.multiplyAdd(x, f.number(1 / Math.PI), f.number(ROUNDER));
        int turns = f.subtract(rounded, f.number(ROUNDER));
        // The clamp matters only where x is too large to have a phase; it keeps the result in range there.
        int r = f.clamp(reduce(x, cosine ? f.subtract(turns, f.number(0.5)) : turns, Math.PI), -1.625, 1.625);
        int z = f.multiplyAdd(r, r, f.number(FLOOR));
        int signed = f.multiply(r, parity(rounded));
        int series = f.polynomial(z, f.multiply(z, z), -0.1666666f, 0.0083330665f, -0.00019809435f, 2.6051127e-06f);
        return f.clamp(f.multiplyAdd(f.multiply(signed, z), series, signed), -1, 1);
    }

    private int tangent(int x) {
        int rounded = f.multiplyAdd(x, f.number(2 / Math.PI), f.number(ROUNDER));
        int turns = f.subtract(rounded, f.number(ROUNDER));
        // Near a pole the third float of the step matters too. Math.PI is itself rounded; its sine is by how much.
        double rest = Math.PI - (float) Math.PI;
        int r = f.multiplyAdd(
                turns, f.number(((float) rest - rest - Math.sin(Math.PI)) / 2), reduce(x, turns, Math.PI / 2));
        int z = f.multiplyAdd(r, r, f.number(FLOOR));
        int above =
                f.multiplyAdd(f.multiply(r, z), f.multiplyAdd(z, f.number(0.0010751579f), f.number(-0.11136154f)), r);
        int below = f.multiplyAdd(z, f.multiplyAdd(z, f.number(0.01597343f), f.number(-0.44469488f)), f.number(1));
        // An odd number of quarter turns makes it -1 / tan r.
        int odd = f.less(parity(rounded), f.number(0));
        return f.divide(f.select(odd, f.negate(below), above), f.select(odd, above, below));
    }

    /** x - count * step, with the step in two floats so that little is lost. */
    private int reduce(int x, int count, double step) {
        return f.multiplyAdd(count, f.number((float) step - step), f.multiplyAdd(count, f.number(-step), x));
    }

    /** 1 or -1, as the integer that ROUNDER found is even or odd. */
    private int parity(int rounded) {
        return asFloat(ints(Op.BIT_OR, ints(Op.SHIFT_LEFT, asInt(rounded), 31), Float.floatToRawIntBits(1)));
    }

    private int tanh(int given) {
        int x = f.clamp(given, -TANH_END, TANH_END);
        int z = f.multiplyAdd(x, x, f.number(FLOOR));
        int square = f.multiply(z, z);
        int above = f.multiplyAdd(
                f.multiply(x, z),
                f.polynomial(z, square, 0.1338398f, 0.0034989966f, 2.0661271e-05f, 1.3419833e-08f),
                x);
        int below = f.multiplyAdd(
                z, f.polynomial(z, square, 0.467173f, 0.025890209f, 0.0003291039f, 7.804734e-07f), f.number(1));
        return f.clamp(f.divide(above, below), -1, 1);
    }

    /** 2 to the power of x * scale. */
    private int exp(int given, double scale, int bits) {
        int x = f.clamp(given, -152 / Math.abs(scale), 152 / Math.abs(scale));
        int rounded = f.multiplyAdd(x, f.number(scale), f.number(ROUNDER));
        int r = f.multiplyAdd(x, f.number(scale), f.subtract(f.number(ROUNDER), rounded));
        if (scale != (float) scale) {
            r = f.multiplyAdd(x, f.number(scale - (float) scale), r);
        }
        double[] series = suffice(bits, 13)
                ? new double[] {0.6932829f, 0.24221095f, 0.055009045f}
                : suffice(bits, 18)
                        ? new double[] {0.6931242f, 0.24024095f, 0.05590651f, 0.009583037f}
                        : new double[] {0.6931472f, 0.24022648f, 0.0555036f, 0.009618506f, 0.0013390806f, 0.00015326463f
                        };
        int power = f.multiplyAdd(r, f.polynomial(r, f.multiplyAdd(r, r, f.number(FLOOR)), series), f.number(1));
        // In two factors, so that the result overflows and underflows where it should.
        int exponent = ints(Op.SUB, asInt(rounded), Float.floatToRawIntBits((float) ROUNDER));
        int half = ints(Op.SHIFT_RIGHT, exponent, 1);
        return f.multiply(f.multiply(power, twoToThe(half)), twoToThe(out.emit(Op.SUB, Type.INT, exponent, half)));
    }

    private int twoToThe(int exponent) {
        return asFloat(ints(Op.SHIFT_LEFT, ints(Op.ADD, exponent, Float.MAX_EXPONENT), MANTISSA_BITS));
    }

    private int log(int x, double logOfBase, int bits) {
        int tiny = f.less(x, f.number(Float.MIN_NORMAL));
        int whole = asInt(f.select(tiny, f.multiply(x, f.number(0x1p24)), x));
        // x = m * 2^e, with m from the square root of a half to that of 2.
        int e = ints(
                Op.SHIFT_RIGHT, ints(Op.SUB, whole, Float.floatToRawIntBits((float) Math.sqrt(0.5))), MANTISSA_BITS);
        int r = f.subtract(
                asFloat(out.emit(Op.SUB, Type.INT, whole, ints(Op.SHIFT_LEFT, e, MANTISSA_BITS))), f.number(1));
        int shifted = asFloat(ints(Op.ADD, e, Float.floatToRawIntBits((float) ROUNDER)));
        int exponent = f.subtract(shifted, f.select(tiny, f.number(ROUNDER + 24), f.number(ROUNDER)));
        double[] series = suffice(bits, 11)
                ? new double[] {-0.501838f, 0.35079178f, -0.22511803f}
                : suffice(bits, 16)
                        ? new double[] {-0.49991742f, 0.3327403f, -0.25387943f, 0.2192811f, -0.14216167f}
                        : new double[] {
                            -0.4999999f,
                            0.33333945f,
                            -0.25001773f,
                            0.19962235f,
                            -0.16570395f,
                            0.149165f,
                            -0.14307174f,
                            0.08737681f
                        };
        int square = f.multiply(r, r);
        int natural = f.multiplyAdd(square, f.polynomial(r, square, series), r);
        int result = f.multiplyAdd(
                exponent, f.number(Math.log(2) / logOfBase), f.multiply(natural, f.number(1 / logOfBase)));
        int finite = f.select(
                f.less(x, f.number(Double.POSITIVE_INFINITY)), result, f.multiply(x, f.number(Math.signum(logOfBase))));
        int notNegative = f.select(
                out.emit(Op.EQ, Type.BOOL, x, f.number(0)), f.number(Double.NEGATIVE_INFINITY * logOfBase), finite);
        return f.select(f.less(x, f.number(0)), f.number(Double.NaN), notNegative);
    }

    private static boolean suffice(int bitsWanted, int bitsGiven) {
        return bitsWanted > 0 && bitsWanted <= bitsGiven;
    }

    private int ints(Op op, int a, int constant) {
        return out.emit(op, Type.INT, a, out.constant(Type.INT, constant));
    }

    private int asInt(int value) {
        return out.emit(Op.BITS, Type.INT, value);
    }

    private int asFloat(int value) {
        return out.emit(Op.BITS, Type.F32, value);
    }
}
