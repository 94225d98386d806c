package org.corelab.compiler.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.corelab.compiler.analysis.Costs;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Op;

/**
 * Cuts a loop whose frames are long chains, such as filters in series, into strands that work on different frames in
 * each round. The CPU then finds independent work side by side, instead of having to look a whole chain ahead for it.
 */
final class Weave {
    /** A chain shorter than this, in clock cycles, the CPU overlaps by itself. */
    private static final int SHORT_CHAIN = 36;

    private static final int SHORTEST_STRAND = 20;
    private static final int MOST_STRANDS = 8;

    private Weave() {}

    /** The components of one loop, in order, divided into strands; most often just one. */
    static List<List<int[]>> strands(Handler handler, List<int[]> components) {
        if (components.size() == 1) {
            return List.of(components);
        }
        Map<Integer, Integer> ready = new HashMap<>();
        int[] starts = new int[components.size()];
        int length = 0;
        for (int i = 0; i < components.size(); i++) {
            starts[i] = time(handler, components.get(i), ready);
            length = Math.max(length, starts[i]);
        }
        int band = length < SHORT_CHAIN ? Integer.MAX_VALUE : Math.max(SHORTEST_STRAND, length / MOST_STRANDS + 1);
        Map<Integer, List<int[]>> strands = new TreeMap<>();
        for (int i = 0; i < components.size(); i++) {
            strands.computeIfAbsent(starts[i] / band, key -> new ArrayList<>()).add(components.get(i));
        }
        return List.copyOf(strands.values());
    }

    /** Returns when a component can start, and notes when each of its values is ready. */
    private static int time(Handler handler, int[] component, Map<Integer, Integer> ready) {
        int start = 0;
        for (int value : component) {
            for (int used : handler.get(value).uses()) {
                start = Math.max(start, ready.getOrDefault(used, 0));
            }
        }
        // What follows from the states alone is ready early, so a cycle adds only the way from its inputs on.
        BitSet early = new BitSet();
        for (int i = 0; i < component.length; i++) {
            int from = -1;
            for (int used : handler.get(component[i]).uses()) {
                int inside = Arrays.binarySearch(component, used);
                Op op = handler.get(used).op();
                if (inside >= 0 ? !early.get(inside) : op != Op.CONST && (op != Op.LOAD || ready.containsKey(used))) {
                    from = Math.max(from, Math.max(start, ready.getOrDefault(used, 0)));
                }
            }
            early.set(i, from < 0);
            ready.put(component[i], from < 0 ? start : from + Costs.latency(handler.get(component[i])));
        }
        return start;
    }
}
