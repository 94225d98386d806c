package org.corelab.compiler.analysis;

import java.util.BitSet;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;

/** Finds the values of the audio handler that are the same on every frame between two events. */
public final class Invariants {
    private Invariants() {}

    public static BitSet of(Handler audio) {
        BitSet stored = audio.targets(Op.STORE);
        BitSet written = audio.targets(Op.SET_ELEMENT);
        BitSet invariant = new BitSet();
        for (int value = 0; value < audio.size(); value++) {
            Instruction in = audio.get(value);
            boolean steady = switch (in.op()) {
                case CONST -> true;
                case LOAD -> !stored.get(in.target());
                case ELEMENT -> !written.get(in.target());
                default -> in.op().isPure();
            };
            for (int i = 0; i < in.op().arity(); i++) {
                steady &= invariant.get(in.operand(i));
            }
            invariant.set(value, steady);
        }
        return invariant;
    }
}
