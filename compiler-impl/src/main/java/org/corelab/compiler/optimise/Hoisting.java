package org.corelab.compiler.optimise;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.corelab.compiler.analysis.Invariants;
import org.corelab.compiler.ir.Code;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.ir.Slot;

/** Moves what does not change from frame to frame out of the block loop, into the handler that prepares it. */
final class Hoisting {
    private Hoisting() {}

    static Program hoist(Program program) {
        Handler audio = program.audio();
        BitSet invariant = Invariants.of(audio);
        List<Slot> slots = new ArrayList<>(program.slots());
        Code prepare = program.prepare().reopen();
        int[] hoisted = new int[audio.size()];
        Handler loop = audio.rewrite((out, in, index) -> {
            if (!invariant.get(index)) {
                return out.add(in);
            }
            hoisted[index] = prepare.at(NONE, in.origin())
                    .emit(audio.get(index).withGuard(NONE).map(hoisted));
            if (in.op().arity() == 0) {
                return out.add(in);
            }
            slots.add(new Slot(in.type(), in.origin()));
            prepare.emit(Instruction.of(Op.STORE, in.type(), hoisted[index]).withTarget(slots.size() - 1));
            return out.load(in.type(), slots.size() - 1);
        });
        return program.withSlots(slots)
                .withAudio(loop)
                .withPrepare(prepare.build(program.prepare().name()));
    }
}
