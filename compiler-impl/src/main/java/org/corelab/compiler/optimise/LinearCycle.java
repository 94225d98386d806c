package org.corelab.compiler.optimise;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.corelab.compiler.analysis.Costs;
import org.corelab.compiler.analysis.Cycles;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.jspecify.annotations.Nullable;

/**
 * A feedback cycle in which each value is a weighted sum of the states and of inputs from outside.
 *
 * @param timeVarying whether a weight changes from frame to frame
 * @param work the operations of the state-space form
 */
record LinearCycle(int states, boolean timeVarying, int work) {
    private static final int MOST_STATES = 4;
    private static final int MOST_MEMBERS = 200;

    /** Null if the cycle is not linear, or too large to gain anything. */
    static @Nullable LinearCycle of(
            Cycles.Cycle cycle, Handler audio, Cycles cycles, BitSet invariant, BitSet usedOutside) {
        int[] members = cycle.members();
        Instruction last = audio.get(members[members.length - 1]);
        long states = IntStream.of(members)
                .filter(member -> audio.get(member).op() == Op.LOAD)
                .count();
        if (!last.type().isFloat() || states > MOST_STATES || members.length > MOST_MEMBERS) {
            return null;
        }
        Map<Integer, Set<Integer>> terms = new HashMap<>();
        Set<Integer> stored = new HashSet<>();
        boolean timeVarying = false;
        int work = 0;
        for (int member : members) {
            Instruction in = audio.get(member);
            int weight = weight(in, operand -> cycles.together(operand, member));
            boolean guarded = in.op() == Op.LOAD || in.guard() == last.guard() || !in.isGuarded();
            if (!guarded || in.type() != last.type() || !isLinear(in, operand -> cycles.together(operand, member))) {
                return null;
            }
            timeVarying |= weight != NONE && !invariant.get(weight);
            Set<Integer> own = new HashSet<>(in.op() == Op.LOAD ? Set.of(member) : Set.of());
            for (int i = 0; i < in.op().arity(); i++) {
                if (in.operand(i) != weight && !invariant.get(in.operand(i))) {
                    own.addAll(terms.getOrDefault(in.operand(i), Set.of(in.operand(i))));
                }
            }
            terms.put(member, own);
            if (in.op() == Op.STORE) {
                work += own.size();
                stored.add(in.a());
            }
        }
        // Outputs are still computed as written, and so is all that leads to them.
        BitSet kept = new BitSet();
        for (int i = members.length - 1; i >= 0; i--) {
            if ((usedOutside.get(members[i]) || kept.get(members[i])) && !stored.contains(members[i])) {
                audio.get(members[i]).forEachUse(kept::set);
                work += Costs.work(audio.get(members[i]));
            }
        }
        return new LinearCycle((int) states, timeVarying, work);
    }

    /** Clock cycles per frame in state-space form, if the CPU has so many cycles like it to run. */
    double steppedTime(int sharing) {
        int period = 4 * ((states + 1) / 2) + (states > 1 ? 2 : 0) + 2;
        return Math.max(period, work * sharing / (double) Costs.ISSUE_WIDTH);
    }

    private static boolean isLinear(Instruction in, IntPredicate onCycle) {
        return switch (in.op()) {
            case LOAD, STORE, ADD, SUB, NEG, DN_CANCEL -> true;
            case MUL, FMA -> !onCycle.test(in.a()) || !onCycle.test(in.b());
            case DIV -> !onCycle.test(in.b());
            default -> false;
        };
    }

    /** The operand by which an instruction scales a value of the cycle, or NONE. */
    static int weight(Instruction in, IntPredicate onCycle) {
        return switch (in.op()) {
            case MUL, FMA -> onCycle.test(in.a()) ? in.b() : onCycle.test(in.b()) ? in.a() : NONE;
            case DIV -> in.b();
            default -> NONE;
        };
    }
}
