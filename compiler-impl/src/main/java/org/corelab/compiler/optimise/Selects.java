package org.corelab.compiler.optimise;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.corelab.compiler.analysis.Costs;
import org.corelab.compiler.analysis.Cycles;
import org.corelab.compiler.analysis.Invariants;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;

/**
 * Trades jumps for a little arithmetic. A branch of a few cheap operations is computed always, so that only the select
 * at its end is left; and a select that follows the signal, which a CPU cannot predict, is made without a jump.
 */
final class Selects {
    /** About what one mispredicted jump in four costs. */
    private static final int CHEAP_BRANCH = 6;

    private Selects() {}

    static Handler speculate(Handler audio) {
        Map<Integer, Integer> work = new HashMap<>();
        for (Instruction in : audio.code()) {
            work.merge(in.guard(), Costs.work(in), Integer::sum);
        }
        BitSet invariant = Invariants.of(audio);
        Cycles cycles = new Cycles(audio);
        BitSet fromSignal = new BitSet();
        return audio.rewrite((out, in, index) -> {
            Instruction old = audio.get(index);
            fromSignal.set(index, old.op() == Op.INPUT);
            old.forEachUse(used -> fromSignal.set(index, fromSignal.get(index) || fromSignal.get(used)));
            // A bool under a guard is not valid elsewhere, but every user of it already allows for that.
            boolean cheap = in.op().isPure() && work.getOrDefault(old.guard(), 0) <= CHEAP_BRANCH;
            Instruction free = cheap ? in.withGuard(NONE) : in;
            // On a cycle a predicted jump is better: it takes the comparison off the path.
            boolean unpredictable = in.op() == Op.SELECT
                    && fromSignal.get(old.a())
                    && !invariant.get(old.a())
                    && !cycles.isOnCycle(index);
            return out.add(unpredictable ? free.withTarget(1) : free);
        });
    }
}
