package org.corelab.compiler.optimise;

import org.corelab.compiler.ir.Code;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Type;

/** Short names for building arithmetic of one float type. */
final class Formulas {
    private final Code out;
    private final Type type;
    private final boolean fma;

    Formulas(Code out, Type type, boolean fma) {
        this.out = out;
        this.type = type;
        this.fma = fma;
    }

    int number(double value) {
        return out.constant(type, value);
    }

    int add(int a, int b) {
        return out.emit(Op.ADD, type, a, b);
    }

    int subtract(int a, int b) {
        return out.emit(Op.SUB, type, a, b);
    }

    int multiply(int a, int b) {
        return out.emit(Op.MUL, type, a, b);
    }

    int divide(int a, int b) {
        return out.emit(Op.DIV, type, a, b);
    }

    int negate(int a) {
        return out.emit(Op.NEG, type, a);
    }

    int multiplyAdd(int a, int b, int c) {
        return fma ? out.emit(Op.FMA, type, a, b, c) : add(multiply(a, b), c);
    }

    int convert(int a) {
        return out.emit(Op.CONVERT, type, a);
    }

    int less(int a, int b) {
        return out.emit(Op.LT, Type.BOOL, a, b);
    }

    int select(int condition, int ifTrue, int ifFalse) {
        return out.emit(Op.SELECT, type, condition, ifTrue, ifFalse);
    }

    /** NaN passes through. */
    int clamp(int x, double low, double high) {
        int raised = select(less(x, number(low)), number(low), x);
        return select(less(number(high), x), number(high), raised);
    }

    /** c0 + c1 x + ..., in pairs, so that the halves can run side by side. */
    int polynomial(int x, int square, double... coefficients) {
        int last = coefficients.length - 1;
        int sum = pair(x, coefficients, last - last % 2);
        for (int i = last - last % 2 - 2; i >= 0; i -= 2) {
            sum = multiplyAdd(sum, square, pair(x, coefficients, i));
        }
        return sum;
    }

    private int pair(int x, double[] coefficients, int i) {
        return i + 1 == coefficients.length
                ? number(coefficients[i])
                : multiplyAdd(x, number(coefficients[i + 1]), number(coefficients[i]));
    }
}
