package org.corelab.compiler.analysis;

import java.util.BitSet;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;

/** How long a frame would take if no instruction had to wait for another. */
public final class Throughput {
    private Throughput() {}

    /** In clock cycles. Parallel branches count once, and functions off any cycle not at all: both become vectors. */
    public static double of(Handler audio, Cycles cycles) {
        BitSet invariant = Invariants.of(audio);
        Shapes shapes = new Shapes(audio, invariant);
        double work = 0;
        for (int value = invariant.nextClearBit(0); value < audio.size(); value = invariant.nextClearBit(value + 1)) {
            Instruction in = audio.get(value);
            int alike = shapes.alike(value).size();
            if (cycles.isOnCycle(value) || !in.op().isFunction()) {
                work += Costs.work(in) / (alike >= Shapes.FEWEST_LANES ? (double) alike : 1);
            }
        }
        return work / Costs.ISSUE_WIDTH;
    }
}
