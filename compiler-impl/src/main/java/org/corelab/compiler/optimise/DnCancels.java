package org.corelab.compiler.optimise;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.corelab.compiler.analysis.Cycles;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Arithmetic;

/**
 * Takes each DnCancel off its feedback cycle. Its offset is added instead to a term that the cycle does not wait for,
 * most often the input; so it still reaches the state on every frame, and the state still cannot decay to zero.
 */
final class DnCancels {
    private record Operand(int user, int index) {}

    private static final double GOLDEN = 0.6180339887;
    private static final int LONGEST_MOVE = 16;

    private final Handler audio;
    private final Cycles cycles;

    private DnCancels(Handler audio) {
        this.audio = audio;
        cycles = new Cycles(audio);
    }

    static Handler move(Handler audio) {
        if (!audio.has(Op.DN_CANCEL)) {
            return audio;
        }
        DnCancels pass = new DnCancels(audio);
        BitSet dropped = pass.redundant();
        Map<Operand, Double> offsets = new HashMap<>();
        for (int value = 0; value < audio.size(); value++) {
            Instruction in = audio.get(value);
            if (in.op() == Op.DN_CANCEL && !dropped.get(value) && pass.cycles.isOnCycle(value)) {
                // The term might be another filter's silence, inverted. Offsets that all differ cannot cancel.
                double offset = Arithmetic.dnOffset(in.type()) * (1 + ((value + 1) * GOLDEN % 1) / 2);
                offsets.put(pass.earlyTerm(value), offset);
                dropped.set(value);
            }
        }
        return audio.rewrite((out, in, index) -> {
            int[] operands = {in.a(), in.b()};
            for (int i = 0; i < 2; i++) {
                Double offset = offsets.get(new Operand(index, i));
                if (offset != null) {
                    operands[i] = out.emit(Op.ADD, in.type(), operands[i], out.constant(in.type(), offset));
                }
            }
            return dropped.get(index) ? operands[0] : out.add(in.withOperands(operands[0], operands[1], in.c()));
        });
    }

    /** Those further down a chain of delays, whose input has been through one already. */
    private BitSet redundant() {
        Map<Integer, Integer> storedValue = new HashMap<>();
        audio.code().stream()
                .filter(in -> in.op() == Op.STORE)
                .forEach(store -> storedValue.put(store.target(), store.a()));
        BitSet redundant = new BitSet();
        for (int value = 0; value < audio.size(); value++) {
            if (audio.get(value).op() == Op.DN_CANCEL) {
                Instruction input = audio.get(audio.get(value).a());
                Integer stored = input.op() == Op.LOAD ? storedValue.get(input.target()) : null;
                redundant.set(value, stored != null && audio.get(stored).op() == Op.DN_CANCEL);
            }
        }
        return redundant;
    }

    /** Walks up through sums, and functions that leave tiny values as they are, to the term that is ready first. */
    private Operand earlyTerm(int cancel) {
        Operand best = new Operand(cancel, 0);
        int at = audio.get(cancel).a();
        for (int step = 0; step < LONGEST_MOVE && cycles.together(at, cancel); step++) {
            Instruction in = audio.get(at);
            if (in.op() == Op.ADD || in.op() == Op.SUB) {
                best = new Operand(at, cycles.ready(in.a(), at) <= cycles.ready(in.b(), at) ? 0 : 1);
                at = in.operand(best.index());
            } else if (in.op() == Op.NEG || in.op() == Op.TANH || in.op() == Op.SIN) {
                at = in.a();
            } else {
                break;
            }
        }
        return best;
    }
}
