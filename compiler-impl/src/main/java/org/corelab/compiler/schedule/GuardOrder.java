package org.corelab.compiler.schedule;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.corelab.compiler.analysis.Dependencies;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.support.Digraph;

/** Reorders code so that instructions with one guard follow each other, and one run-time check serves them all. */
public final class GuardOrder {
    private final List<Instruction> code;
    private final Digraph users;
    private final int[] unmet;
    private final BitSet ready = new BitSet();
    /** The same, by guard plus one. */
    private final BitSet[] readyUnder;

    private GuardOrder(List<Instruction> code) {
        this.code = code;
        Digraph needs = Dependencies.withinRun(code);
        users = needs.reversed();
        unmet = new int[code.size()];
        readyUnder = new BitSet[code.size() + 1];
        for (int value = 0; value < code.size(); value++) {
            unmet[value] = needs.degree(value) + 1;
            meet(value);
        }
    }

    public static List<Instruction> cluster(List<Instruction> code) {
        return code.stream().anyMatch(Instruction::isGuarded) ? new GuardOrder(code).order() : List.copyOf(code);
    }

    private List<Instruction> order() {
        int[] places = new int[code.size()];
        List<Instruction> ordered = new ArrayList<>(code.size());
        for (int guard = NONE; ordered.size() < code.size(); ) {
            int value = under(guard).nextSetBit(0);
            if (value < 0) {
                // Unguarded work first: it costs no check, and may let the next guarded run be longer.
                guard = guard != NONE ? NONE : code.get(ready.nextSetBit(0)).guard();
                continue;
            }
            places[value] = ordered.size();
            ordered.add(code.get(value).map(places));
            take(value, guard);
        }
        return List.copyOf(ordered);
    }

    private void take(int value, int guard) {
        ready.clear(value);
        under(guard).clear(value);
        for (int edge = 0; edge < users.degree(value); edge++) {
            meet(users.target(value, edge));
        }
    }

    private void meet(int value) {
        if (--unmet[value] == 0) {
            ready.set(value);
            under(code.get(value).guard()).set(value);
        }
    }

    private BitSet under(int guard) {
        if (readyUnder[guard + 1] == null) {
            readyUnder[guard + 1] = new BitSet();
        }
        return readyUnder[guard + 1];
    }
}
