package org.corelab.compiler.schedule;

import org.corelab.compiler.analysis.Dependencies;
import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.support.Digraph;

/** Reorders code so that instructions with one guard follow each other, and one run-time check serves them all. */
public final class GuardOrder {
    private GuardOrder() {}

    public static List<Instruction> cluster(List<Instruction> code) {
        if (code.stream().noneMatch(Instruction::isGuarded)) {
            return List.copyOf(code);
        }
        Digraph needs = Dependencies.withinRun(code);
        Digraph users = needs.reversed();
        int[] unmet = new int[code.size()];
        BitSet ready = new BitSet();
        Map<Integer, PriorityQueue<Integer>> readyByGuard = new HashMap<>();
        IntConsumer release = value -> {
            ready.set(value);
            readyByGuard
                    .computeIfAbsent(code.get(value).guard(), key -> new PriorityQueue<>())
                    .add(value);
        };
        for (int value = 0; value < code.size(); value++) {
            unmet[value] = needs.degree(value);
            if (unmet[value] == 0) {
                release.accept(value);
            }
        }
        int[] places = new int[code.size()];
        List<Instruction> ordered = new ArrayList<>();
        for (int guard = NONE; ordered.size() < code.size(); ) {
            // Unguarded work first: it costs no check, and may let the next guarded run be longer.
            PriorityQueue<Integer> run = readyByGuard.computeIfAbsent(guard, key -> new PriorityQueue<>());
            if (run.isEmpty()) {
                guard = guard != NONE ? NONE : code.get(ready.nextSetBit(0)).guard();
                continue;
            }
            int value = run.remove();
            ready.clear(value);
            places[value] = ordered.size();
            ordered.add(code.get(value).map(used -> places[used]));
            for (int edge = 0; edge < users.degree(value); edge++) {
                if (--unmet[users.target(value, edge)] == 0) {
                    release.accept(users.target(value, edge));
                }
            }
        }
        return List.copyOf(ordered);
    }
}
