package org.corelab.compiler.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.support.Digraph;

/**
 * The feedback cycles of the audio handler, and when each of their values is ready. A frame cannot start before the
 * last one has come round its slowest cycle, however few operations there are. Loops through an array are left out,
 * since a delay line gives them many frames to come round.
 */
public final class Cycles {
    /** The time of a value that waits for no feedback. */
    public static final int EARLY = Integer.MIN_VALUE / 2;

    private static final int FRAMES_TO_SETTLE = 6;

    /**
     * One strongly connected set of instructions.
     *
     * @param period the clock cycles that it needs per frame
     */
    public record Cycle(int[] members, double period) {}

    private final Handler audio;
    private final Map<Integer, Integer> storeOfSlot = new HashMap<>();
    private final List<Cycle> cycles = new ArrayList<>();
    private final int[][] sources;
    private final int[] cycleOf;
    private final int[] ready;

    public Cycles(Handler audio) {
        this.audio = audio;
        sources = new int[audio.size()][];
        cycleOf = new int[audio.size()];
        ready = new int[audio.size()];
        Arrays.fill(cycleOf, -1);
        for (int value = 0; value < audio.size(); value++) {
            if (audio.get(value).op() == Op.STORE) {
                storeOfSlot.put(audio.get(value).target(), value);
            }
        }
        Digraph.Builder graph = new Digraph.Builder(audio.size());
        for (int value = 0; value < audio.size(); value++) {
            sources[value] = sources(value);
            for (int source : sources[value]) {
                graph.add(value, source);
            }
        }
        for (int[] members : graph.build().components()) {
            if (members.length > 1) {
                for (int member : members) {
                    cycleOf[member] = cycles.size();
                }
                int settled = simulate(members);
                cycles.add(new Cycle(members, (simulate(members) - settled) / (double) FRAMES_TO_SETTLE));
            }
        }
    }

    private int[] sources(int value) {
        Instruction in = audio.get(value);
        Integer store = in.op() == Op.LOAD ? storeOfSlot.get(in.target()) : null;
        return store == null ? in.uses() : new int[] {store};
    }

    /** Runs a cycle for some frames on a CPU of endless width, and returns when it was done. */
    private int simulate(int[] members) {
        int end = 0;
        for (int frame = 0; frame < FRAMES_TO_SETTLE; frame++) {
            for (int member : members) {
                int source = slowestSource(member);
                ready[member] = (source < 0 ? 0 : ready[source]) + Costs.latency(audio.get(member));
                end = Math.max(end, ready[member]);
            }
        }
        return end;
    }

    private int slowestSource(int value) {
        int slowest = -1;
        for (int source : sources[value]) {
            if (cycleOf[source] == cycleOf[value] && (slowest < 0 || ready[source] > ready[slowest])) {
                slowest = source;
            }
        }
        return slowest;
    }

    public List<Cycle> all() {
        return cycles;
    }

    /** The period of the slowest cycle, or 0. */
    public double period() {
        return cycles.stream().mapToDouble(Cycle::period).max().orElse(0);
    }

    public boolean isOnCycle(int value) {
        return cycleOf[value] >= 0;
    }

    public boolean together(int a, int b) {
        return isOnCycle(a) && cycleOf[a] == cycleOf[b];
    }

    /** When an operand is ready, as its user sees it. Only times on one cycle can be compared. */
    public int ready(int operand, int user) {
        return together(operand, user) ? ready[operand] : EARLY;
    }

    /** The instructions that set a cycle's period, in the order in which they run. */
    public List<Integer> criticalPath(Cycle cycle) {
        List<Integer> path = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        int at = IntStream.of(cycle.members())
                .boxed()
                .max(Comparator.comparingInt(member -> ready[member]))
                .orElseThrow();
        for (; seen.add(at); at = slowestSource(at)) {
            path.add(at);
        }
        List<Integer> loop = new ArrayList<>(path.subList(path.indexOf(at), path.size()));
        Collections.reverse(loop);
        Collections.rotate(loop, -loop.indexOf(Collections.min(loop)));
        return loop;
    }
}
