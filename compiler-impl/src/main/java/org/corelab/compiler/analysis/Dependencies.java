package org.corelab.compiler.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.support.Digraph;

/** What must come before what in a handler. */
public final class Dependencies {
    private Dependencies() {}

    /** Within one run: values before their uses, loads before stores, and array accesses and events in order. */
    public static Digraph withinRun(List<Instruction> code) {
        return of(code, false);
    }

    /** The same, and also what one frame leaves for the next; so the cycles of this graph are the feedback. */
    public static Digraph acrossFrames(List<Instruction> code) {
        return of(code, true);
    }

    private static Digraph of(List<Instruction> code, boolean looping) {
        Digraph.Builder graph = new Digraph.Builder(code.size());
        Map<Integer, Integer> loads = new HashMap<>();
        Set<Integer> written = new HashSet<>();
        for (int i = 0; i < code.size(); i++) {
            if (code.get(i).op() == Op.LOAD) {
                loads.put(code.get(i).target(), i);
            } else if (code.get(i).op() == Op.SET_ELEMENT) {
                written.add(code.get(i).target());
            }
        }
        // The first and the latest access to each written array; all events count as one more array.
        Map<Integer, int[]> chains = new LinkedHashMap<>();
        for (int i = 0; i < code.size(); i++) {
            int user = i;
            Instruction instruction = code.get(i);
            instruction.forEachUse(value -> graph.add(user, value));
            Integer load = instruction.op() == Op.STORE ? loads.get(instruction.target()) : null;
            if (load != null) {
                graph.add(user, load);
                if (looping) {
                    graph.add(load, user);
                }
            }
            boolean send = instruction.op() == Op.SEND;
            if (send || (instruction.op().accessesArray() && written.contains(instruction.target()))) {
                int[] chain = chains.computeIfAbsent(send ? -1 : instruction.target(), key -> new int[] {user, user});
                if (chain[1] != user) {
                    graph.add(user, chain[1]);
                }
                chain[1] = user;
            }
        }
        if (looping) {
            chains.values().forEach(chain -> graph.add(chain[0], chain[1]));
        }
        return graph.build();
    }
}
