package org.corelab.compiler.analysis;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.support.Digraph;

/** What must come before what in a handler. */
public final class Dependencies {
    /** The chain of all events, which are ordered as if they were writes to one more array. */
    private static final int EVENTS = -1;

    private final Digraph.Builder graph;
    private final boolean looping;
    private final Map<Integer, Integer> loads = new HashMap<>();
    /** The first and the latest access to each array that is written. */
    private final Map<Integer, int[]> chains = new LinkedHashMap<>();

    private Dependencies(int size, boolean looping) {
        graph = new Digraph.Builder(size);
        this.looping = looping;
    }

    /** Within one run: values before their uses, loads before stores, and array accesses and events in order. */
    public static Digraph withinRun(List<Instruction> code) {
        return new Dependencies(code.size(), false).of(code);
    }

    /** The same, and also what one frame leaves for the next; so the cycles of this graph are the feedback. */
    public static Digraph acrossFrames(List<Instruction> code) {
        return new Dependencies(code.size(), true).of(code);
    }

    private Digraph of(List<Instruction> code) {
        for (int i = 0; i < code.size(); i++) {
            note(code.get(i), i);
        }
        for (int i = 0; i < code.size(); i++) {
            link(code.get(i), i);
        }
        if (looping) {
            chains.values().forEach(chain -> graph.add(chain[0], chain[1]));
        }
        return graph.build();
    }

    private void note(Instruction in, int value) {
        if (in.op() == Op.LOAD) {
            loads.put(in.target(), value);
        } else if (in.op() == Op.SET_ELEMENT || in.op() == Op.SEND) {
            chains.putIfAbsent(in.op() == Op.SEND ? EVENTS : in.target(), new int[] {NONE, NONE});
        }
    }

    private void link(Instruction in, int value) {
        need(value, in.guard());
        need(value, in.a());
        need(value, in.b());
        need(value, in.c());
        Integer load = in.op() == Op.STORE ? loads.get(in.target()) : null;
        if (load != null) {
            graph.add(value, load);
            if (looping) {
                graph.add(load, value);
            }
        }
        int[] chain =
                in.op() == Op.SEND ? chains.get(EVENTS) : in.op().accessesArray() ? chains.get(in.target()) : null;
        if (chain != null) {
            need(value, chain[1]);
            chain[0] = chain[0] == NONE ? value : chain[0];
            chain[1] = value;
        }
    }

    private void need(int value, int earlier) {
        if (earlier != NONE) {
            graph.add(value, earlier);
        }
    }
}
