package org.corelab.compiler.schedule;

import java.util.ArrayList;
import org.corelab.compiler.analysis.Costs;
import org.corelab.compiler.ir.Handler;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.ir.Op;
import java.util.TreeMap;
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
        Map<Integer, Integer> ready = new HashMap<>();
        int[] starts = new int[components.size()];
        int length = 0;
        for (int i = 0; i < components.size(); i++) {
            int[] component = components.get(i);
            int index = i;
            for (int value : component) {
                handler.get(value).forEachUse(used -> starts[index] = Math.max(starts[index], ready.getOrDefault(used, 0)));
            }
            // What only follows from the states is ready early, so a cycle adds just the way from its input on.
            Map<Integer, Integer> own = new HashMap<>();
            for (int value : component) {
                int[] from = {-1};
                handler.get(value).forEachUse(used -> {
                    boolean inside = IntStream.of(component).anyMatch(member -> member == used);
                    from[0] = Math.max(from[0], inside ? own.getOrDefault(used, -1) : isSignal(handler, used, ready) ? starts[index] : -1);
                });
                own.put(value, from[0] < 0 ? -1 : from[0] + Costs.latency(handler.get(value)));
            }
            own.forEach((value, time) -> ready.put(value, Math.max(time, starts[index])));
            length = Math.max(length, starts[i]);
        }
        int band = length < SHORT_CHAIN ? Integer.MAX_VALUE : Math.max(SHORTEST_STRAND, length / MOST_STRANDS + 1);
        Map<Integer, List<int[]>> strands = new TreeMap<>();
        for (int i = 0; i < components.size(); i++) {
            strands.computeIfAbsent(starts[i] / band, key -> new ArrayList<>()).add(components.get(i));
        }
        return List.copyOf(strands.values());
    }

    private static boolean isSignal(Handler handler, int value, Map<Integer, Integer> ready) {
        Op op = handler.get(value).op();
        return ready.containsKey(value) || (op != Op.CONST && op != Op.LOAD);
    }
}
