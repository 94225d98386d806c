package org.corelab.compiler.optimise;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.corelab.compiler.analysis.Costs;
import org.corelab.compiler.analysis.Cycles;
import org.corelab.compiler.analysis.Invariants;
import org.corelab.compiler.analysis.Shapes;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.support.Machinery;

/**
 * Chooses the linear feedback cycles that would be faster in state-space form, where each next state is one weighted
 * sum and no value waits for another.
 */
final class Recurrences {

    /** Below this much work per frame, even a single multiply-add on the cycle is what the CPU waits for. */
    private static final int LIGHT_HANDLER = 6;

    private Recurrences() {}

    static Program restate(Program program, Machinery machinery) {
        Handler audio = program.audio();
        Cycles cycles = new Cycles(audio);
        if (cycles.all().isEmpty()) {
            return program;
        }
        BitSet invariant = Invariants.of(audio);
        Shapes shapes = new Shapes(audio, invariant);
        BitSet usedOutside = new BitSet();
        int work = 0;
        for (int value = 0; value < audio.size(); value++) {
            int user = value;
            audio.get(value)
                    .forEachUse(used -> usedOutside.set(used, usedOutside.get(used) || !cycles.together(used, user)));
            work += invariant.get(value) ? 0 : Costs.work(audio.get(value));
        }
        Map<Integer, StateSpace.Style> styles = new HashMap<>();
        for (Cycles.Cycle cycle : cycles.all()) {
            LinearCycle linear = LinearCycle.of(cycle, audio, cycles, invariant, usedOutside);
            if (linear == null) {
                continue;
            }
            int[] members = cycle.members();
            boolean ahead = linear.states() == 1 && work <= LIGHT_HANDLER && !linear.timeVarying();
            // Other cycles fill the wait for this one, unless they are in the lanes beside it.
            int sharing = shapes.alike(members[members.length - 1]).size() >= Shapes.FEWEST_LANES
                    ? 1
                    : cycles.all().size();
            if (ahead || linear.steppedTime(sharing) < cycle.period()) {
                StateSpace.Style style = new StateSpace.Style(ahead, linear.timeVarying());
                IntStream.of(members).forEach(member -> styles.put(member, style));
            }
        }
        return styles.isEmpty() ? program : new StateSpace(program, cycles, invariant, styles, machinery.fma()).build();
    }
}
