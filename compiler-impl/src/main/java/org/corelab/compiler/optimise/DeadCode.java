package org.corelab.compiler.optimise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Program;

/** Drops what no output can ever depend on, across all handlers: a store lives only if some live load needs it. */
final class DeadCode {
    private record Place(int handler, int value) {}

    private final List<Handler> handlers;
    private final List<BitSet> live;
    /** The writes of each slot or array that nobody has been seen to read yet. */
    private final Map<Integer, List<Place>> waiting = new HashMap<>();

    private final Deque<Place> pending = new ArrayDeque<>();

    private DeadCode(Program program) {
        handlers = program.handlers();
        live = handlers.stream().map(handler -> new BitSet()).toList();
    }

    static Program remove(Program program) {
        DeadCode pass = new DeadCode(program);
        pass.mark();
        return program.withHandlers(IntStream.range(0, pass.handlers.size())
                .mapToObj(i -> keep(pass.handlers.get(i), pass.live.get(i)))
                .toList());
    }

    private void mark() {
        for (int h = 0; h < handlers.size(); h++) {
            for (int value = 0; value < handlers.get(h).size(); value++) {
                Instruction instruction = handlers.get(h).get(value);
                if (instruction.op() == Op.STORE || instruction.op() == Op.SET_ELEMENT) {
                    waiting.computeIfAbsent(memory(instruction), key -> new ArrayList<>())
                            .add(new Place(h, value));
                } else if (instruction.op().isEffect()) {
                    need(h, value);
                }
            }
        }
        while (!pending.isEmpty()) {
            Place place = pending.pop();
            Instruction instruction = handlers.get(place.handler()).get(place.value());
            instruction.forEachUse(value -> need(place.handler(), value));
            if (instruction.op() == Op.LOAD || instruction.op() == Op.ELEMENT) {
                List<Place> writes = waiting.remove(memory(instruction));
                if (writes != null) {
                    writes.forEach(write -> need(write.handler(), write.value()));
                }
            }
        }
    }

    /** Slots count up from 0, arrays down from -1. */
    private static int memory(Instruction access) {
        return access.op().accessesArray() ? ~access.target() : access.target();
    }

    private void need(int handler, int value) {
        if (!live.get(handler).get(value)) {
            live.get(handler).set(value);
            pending.push(new Place(handler, value));
        }
    }

    private static Handler keep(Handler handler, BitSet live) {
        int[] values = new int[handler.size()];
        List<Instruction> kept = new ArrayList<>();
        for (int i = live.nextSetBit(0); i >= 0; i = live.nextSetBit(i + 1)) {
            values[i] = kept.size();
            kept.add(handler.get(i).map(old -> values[old]));
        }
        return new Handler(handler.name(), kept);
    }
}
