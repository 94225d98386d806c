package org.corelab.compiler.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corelab.compiler.elaborate.Site;
import org.corelab.compiler.ir.Code;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.ir.Slot;

/**
 * Makes one slot of those that always hold the same value: the latches of one coefficient, or the write counters of
 * parallel delay lines. Counters are equal only by induction, so it first assumes that all slots of a type are equal,
 * and parts them until every handler stores the same into all that are left together.
 */
final class StateMerging {
    /** Each round sees one step further along a chain of delays. */
    private static final int MOST_ROUNDS = 12;

    private static final int FEWEST_ROUNDS = 4;
    /** Instructions that all rounds together may rebuild. */
    private static final int MOST_WORK = 60_000;

    private StateMerging() {}

    static Program merge(Program program) {
        List<Slot> slots = program.slots();
        int size = program.handlers().stream().mapToInt(Handler::size).sum();
        int[] leaders = leaders(slots.size(), slot -> slots.get(slot).type());
        for (int round = 1;
                round <= MOST_ROUNDS && (long) Math.max(round, FEWEST_ROUNDS) * size <= MOST_WORK;
                round++) {
            int[] assumed = leaders;
            List<List<Integer>> stores = stores(rename(program, assumed, Code::simplifying));
            leaders = leaders(slots.size(), slot -> List.of(assumed[slot], stores.get(slot)));
            if (Arrays.equals(leaders, assumed)) {
                return merged(program, leaders);
            }
        }
        // No proof in time, so assume nothing.
        List<List<Integer>> stores = stores(program);
        return merged(
                program, leaders(slots.size(), slot -> List.of(slots.get(slot).type(), stores.get(slot))));
    }

    private static Program merged(Program program, int[] leaders) {
        List<Slot> slots = new ArrayList<>(program.slots());
        Map<Integer, List<Site>> holds = new HashMap<>();
        for (int slot = 0; slot < leaders.length; slot++) {
            if (leaders[slot] != slot) {
                holds.computeIfAbsent(
                                leaders[slot],
                                leader -> new ArrayList<>(slots.get(leader).holds()))
                        .addAll(slots.get(slot).holds());
            }
        }
        holds.forEach((leader, all) -> slots.set(
                leader, new Slot(slots.get(leader).type(), slots.get(leader).origin(), List.copyOf(all))));
        return rename(program, leaders, Code::verbatim).withSlots(slots);
    }

    /** For each slot, the first one with the same key. */
    private static int[] leaders(int slots, IntFunction<Object> key) {
        Map<Object, Integer> first = new HashMap<>();
        return IntStream.range(0, slots)
                .map(slot -> first.computeIfAbsent(key.apply(slot), added -> slot))
                .toArray();
    }

    /** For each slot: the handler, guard and value of each store to it. */
    private static List<List<Integer>> stores(Program program) {
        List<List<Integer>> stores = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(program.slots().size())
                .toList();
        List<Handler> handlers = program.handlers();
        for (int h = 0; h < handlers.size(); h++) {
            for (Instruction store : handlers.get(h).code()) {
                if (store.op() == Op.STORE) {
                    Collections.addAll(stores.get(store.target()), h, store.guard(), store.a());
                }
            }
        }
        return stores;
    }

    /** The stores to the other slots are then dead. */
    private static Program rename(Program program, int[] leaders, Supplier<Code> code) {
        return program.map(handler -> handler.rewrite(
                code.get(),
                (out, in, index) -> out.add(
                        in.op() == Op.LOAD && leaders[in.target()] != in.target()
                                ? in.withTarget(leaders[in.target()])
                                : in)));
    }
}
