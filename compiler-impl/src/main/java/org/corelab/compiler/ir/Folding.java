package org.corelab.compiler.ir;

import static org.corelab.compiler.ir.Instruction.NONE;

import org.corelab.compiler.number.Type;

/** Local simplifications that leave every bit of every result alone, that of -0 included. */
final class Folding {
    private Folding() {}

    /** A value that can stand for the instruction, or NONE. */
    static int simplify(Code code, Instruction in) {
        if (!in.op().isPure()) {
            return NONE;
        }
        Instruction first = code.get(in.a());
        Instruction second = in.b() == NONE ? first : code.get(in.b());
        Instruction third = in.c() == NONE ? first : code.get(in.c());
        if (first.op() == Op.CONST && second.op() == Op.CONST && third.op() == Op.CONST) {
            return code.constant(in.type(), in.evaluate(first.number(), second.number(), third.number()));
        }
        // x + 0 is not x for the float -0, but x + -0 always is.
        double zero = in.type() == Type.INT ? 0 : -0.0;
        return switch (in.op()) {
            case ADD -> other(code, in, zero);
            case SUB -> code.isConstant(in.b(), 0) ? in.a() : NONE;
            case MUL -> other(code, in, 1);
            case DIV -> divide(code, in);
            case FMA -> fma(code, in);
            case NEG, NOT, BIT_NOT -> first.op() == in.op() ? first.a() : NONE;
            case ABS -> first.op() == Op.ABS ? in.a() : NONE;
            case CONVERT -> convert(code, in, first);
            case BIT_OR, BIT_XOR -> other(code, in, 0);
            case SHIFT_LEFT, SHIFT_RIGHT -> code.isConstant(in.b(), 0) ? in.a() : NONE;
            case CLIP -> clip(code, in, first);
            case LT -> in.a() == in.b() ? code.constant(Type.BOOL, 0) : NONE;
            case LE, EQ -> in.a() == in.b() && first.type() == Type.INT ? code.constant(Type.BOOL, 1) : NONE;
            case AND -> logic(code, in, 1);
            case OR -> logic(code, in, 0);
            case SELECT -> select(code, in, first);
            default -> NONE;
        };
    }

    /** The other operand, if one is the given constant. */
    private static int other(Code code, Instruction in, double neutral) {
        return code.isConstant(in.a(), neutral) ? in.b() : code.isConstant(in.b(), neutral) ? in.a() : NONE;
    }

    private static int fma(Code code, Instruction in) {
        int term = other(code, in, 1);
        return term == NONE
                ? NONE
                : code.add(Instruction.of(Op.ADD, in.type(), term, in.c()).withGuard(in.guard()));
    }

    private static int logic(Code code, Instruction in, double neutral) {
        if (other(code, in, 1 - neutral) != NONE) {
            return code.constant(Type.BOOL, 1 - neutral);
        }
        return in.a() == in.b() ? in.a() : other(code, in, neutral);
    }

    /** Dividing by a power of two is multiplying by its reciprocal, which is exact. */
    private static int divide(Code code, Instruction in) {
        if (code.isConstant(in.b(), 1)) {
            return in.a();
        }
        double divisor = code.get(in.b()).number();
        int exponent = Math.getExponent(divisor);
        if (in.type().isFloat()
                && code.isConstant(in.b())
                && Math.abs(exponent) < 100
                && Math.abs(divisor) == Math.scalb(1.0, exponent)) {
            int reciprocal = code.constant(in.type(), 1 / divisor);
            return code.add(
                    Instruction.of(Op.MUL, in.type(), in.a(), reciprocal).withGuard(in.guard()));
        }
        return NONE;
    }

    /** A trip through f64 and back loses nothing. */
    private static int convert(Code code, Instruction in, Instruction first) {
        if (first.type() == in.type()) {
            return in.a();
        }
        boolean roundTrip = first.op() == Op.CONVERT && first.type() == Type.F64;
        return roundTrip && code.get(first.a()).type() == in.type() ? first.a() : NONE;
    }

    /** An index that a mask has already put in range needs no clipping. */
    private static int clip(Code code, Instruction in, Instruction first) {
        if (in.target() == 0) {
            return code.constant(Type.INT, 0);
        }
        for (int i = 0; first.op() == Op.BIT_AND && i < 2; i++) {
            Instruction mask = code.get(first.operand(i));
            if (mask.op() == Op.CONST && mask.number() >= 0 && mask.number() <= in.target()) {
                return in.a();
            }
        }
        return NONE;
    }

    private static int select(Code code, Instruction in, Instruction condition) {
        if (in.b() == in.c() || in.a() == in.guard() || code.isConstant(in.a(), 1)) {
            return in.b();
        }
        if (code.isConstant(in.a(), 0)) {
            return in.c();
        }
        return condition.op() == Op.NOT ? code.add(in.withOperands(condition.a(), in.c(), in.b())) : NONE;
    }
}
