package org.corelab.compiler.vector;

import java.util.List;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.number.Type;

/** The vectors of one cell. All have one length, since the JIT does best when it sees a single kind. */
public record Species(Type floats, int lanes) {
    /** Whether a vector of this species can hold such values. */
    boolean holds(Type type) {
        return type == floats || type == Type.BOOL || (type == Type.INT && floats == Type.F32);
    }

    /** Whether the vector unit can do it. Masks come from floats and choose floats, which every JDK does well. */
    boolean supports(Instruction in, List<Instruction> code) {
        if (!holds(in.type())) {
            return false;
        }
        return switch (in.op()) {
            case ADD, SUB, MUL, NEG, ABS, FMA, SQRT, DN_CANCEL, BITS, AND, OR, NOT -> true;
            case BIT_AND, BIT_OR, BIT_XOR, BIT_NOT, SHIFT_LEFT, SHIFT_RIGHT -> true;
            case DIV, SELECT -> in.type() == floats;
            case LT, LE, EQ -> code.get(in.a()).type() == floats;
            case CONVERT -> in.type() == Type.F32 && code.get(in.a()).type() == Type.INT;
            default -> false;
        };
    }
}
