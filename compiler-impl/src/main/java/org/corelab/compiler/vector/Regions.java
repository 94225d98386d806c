package org.corelab.compiler.vector;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.corelab.compiler.analysis.Costs;
import org.corelab.compiler.analysis.Dependencies;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.support.Digraph;

/** Finds the feed-forward parts of a handler that are worth a loop of their own, several frames at a time. */
final class Regions {
    /** What one more loop costs, and one more value through a buffer, in the units of {@link Costs#work}. */
    private static final double LOOP_COST = 5;

    private static final double CROSSING_COST = 1.5;

    private final List<Instruction> code;
    private final BitSet capable = new BitSet();
    private final int[] leaders;

    private Regions(List<Instruction> code) {
        this.code = code;
        leaders = IntStream.range(0, code.size()).toArray();
    }

    static Direction[] directions(List<Instruction> code, Species species) {
        Regions regions = new Regions(code);
        regions.join(species);
        Map<Integer, Double> gains = regions.gains();
        Direction[] directions = new Direction[code.size()];
        for (int value = 0; value < code.size(); value++) {
            boolean along = regions.capable.get(value) && gains.getOrDefault(regions.leader(value), 0.0) > LOOP_COST;
            directions[value] =
                    code.get(value).lanes() > 1 ? Direction.ACROSS : along ? Direction.ALONG : Direction.SCALAR;
        }
        return directions;
    }

    /** Neighbours join if as much scalar work lies upstream of one as of the other; then no path leaves and comes back. */
    private void join(Species species) {
        Digraph graph = Dependencies.acrossFrames(code);
        int[] depths = new int[code.size()];
        for (int[] component : graph.components()) {
            int value = component[0];
            Instruction in = code.get(value);
            boolean moves = in.op() == Op.PAST || in.op() == Op.PUT || in.op() == Op.OUTPUT;
            capable.set(
                    value,
                    !graph.isCycle(component)
                            && !in.isGuarded()
                            && in.lanes() == 1
                            && (moves || species.supports(in, code)));
            int depth = 0;
            for (int member : component) {
                for (int edge = 0; edge < graph.degree(member); edge++) {
                    depth = Math.max(depth, depths[graph.target(member, edge)]);
                }
            }
            for (int member : component) {
                depths[member] = capable.get(value) || graph.degree(member) == 0 ? depth : depth + 1;
            }
            if (capable.get(value)) {
                in.forEachUse(used -> {
                    if (capable.get(used) && depths[used] == depths[value]) {
                        leaders[leader(used)] = leader(value);
                    }
                });
            }
        }
    }

    private int leader(int value) {
        int at = value;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }

    private Map<Integer, Double> gains() {
        Map<Integer, Double> gains = new HashMap<>();
        Set<List<Integer>> crossings = new HashSet<>();
        BitSet stored = new Handler("", code).targets(Op.STORE);
        for (int value = 0; value < code.size(); value++) {
            int user = value;
            if (capable.get(value)) {
                gains.merge(leader(value), (double) Costs.work(code.get(value)), Double::sum);
            }
            code.get(value).forEachUse(used -> {
                Instruction source = code.get(used);
                boolean free = source.op().arity() == 0 && !(source.op() == Op.LOAD && stored.get(source.target()));
                int region = leader(capable.get(user) ? user : used);
                if (capable.get(user) != capable.get(used) && !free && crossings.add(List.of(region, used))) {
                    gains.merge(region, -CROSSING_COST, Double::sum);
                }
            });
        }
        return gains;
    }
}
