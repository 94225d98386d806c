package org.corelab.compiler.optimise;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.support.IntList;

/** Drops what no output can ever depend on, across all handlers: a store lives only if some live load needs it. */
final class DeadCode {
    /** The instructions of all handlers, end to end. */
    private final Instruction[] all;
    /** For each, the place of its handler's first. */
    private final int[] base;

    private final boolean[] live;
    private final int slots;
    /** For each slot, then each array, a list through {@link #earlierWrite} of the writes that nobody has read yet. */
    private final int[] lastWrite;

    private final int[] earlierWrite;
    private final IntList pending = new IntList();

    private DeadCode(Program program, List<Handler> handlers) {
        int size = handlers.stream().mapToInt(Handler::size).sum();
        all = new Instruction[size];
        base = new int[size];
        live = new boolean[size];
        earlierWrite = new int[size];
        slots = program.slots().size();
        lastWrite = new int[slots + program.netlist().storages().size()];
        Arrays.fill(lastWrite, NONE);
        int start = 0;
        for (Handler handler : handlers) {
            System.arraycopy(handler.code().toArray(), 0, all, start, handler.size());
            Arrays.fill(base, start, start + handler.size(), start);
            start += handler.size();
        }
    }

    static Program remove(Program program) {
        List<Handler> handlers = program.handlers();
        DeadCode pass = new DeadCode(program, handlers);
        for (int at = 0; at < pass.all.length; at++) {
            pass.note(at);
        }
        while (!pass.pending.isEmpty()) {
            pass.follow(pass.pending.removeLast());
        }
        List<Handler> kept = new ArrayList<>();
        int start = 0;
        for (Handler handler : handlers) {
            kept.add(pass.keep(handler, start));
            start += handler.size();
        }
        return program.withHandlers(kept);
    }

    private void note(int at) {
        Op op = all[at].op();
        if (op == Op.STORE || op == Op.SET_ELEMENT) {
            earlierWrite[at] = lastWrite[memory(all[at])];
            lastWrite[memory(all[at])] = at;
        } else if (op.isEffect()) {
            need(0, at);
        }
    }

    private void follow(int at) {
        Instruction in = all[at];
        need(base[at], in.guard());
        need(base[at], in.a());
        need(base[at], in.b());
        need(base[at], in.c());
        if (in.op() == Op.LOAD || in.op() == Op.ELEMENT) {
            for (int write = lastWrite[memory(in)]; write != NONE; write = earlierWrite[write]) {
                need(0, write);
            }
            lastWrite[memory(in)] = NONE;
        }
    }

    private int memory(Instruction access) {
        return access.op().accessesArray() ? slots + access.target() : access.target();
    }

    private void need(int start, int value) {
        if (value != NONE && !live[start + value]) {
            live[start + value] = true;
            pending.add(start + value);
        }
    }

    private Handler keep(Handler handler, int start) {
        int[] values = new int[handler.size()];
        List<Instruction> kept = new ArrayList<>(values.length);
        for (int i = 0; i < values.length; i++) {
            if (live[start + i]) {
                values[i] = kept.size();
                kept.add(values[i] == i ? all[start + i] : all[start + i].map(values));
            }
        }
        return kept.size() == values.length ? handler : new Handler(handler.name(), kept);
    }
}
