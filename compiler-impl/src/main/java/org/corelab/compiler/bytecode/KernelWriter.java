package org.corelab.compiler.bytecode;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.F2I;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.schedule.Kernel;
import org.corelab.compiler.schedule.Run;
import org.corelab.model.run.EventSink;
import org.objectweb.asm.Label;

/** Writes the body of a scalar kernel. Every value gets a local; the JIT turns those into registers. */
final class KernelWriter {
    private final Assembler asm;
    private final Addressing addressing;
    private final List<Instruction> code;
    private final List<Integer> strands;
    private final boolean looping;
    private final ScalarOps ops;
    private final int[] locals;
    /** In a loop, the local that stands in for each slot that the kernel stores. */
    private final Map<Integer, Integer> state = new HashMap<>();

    KernelWriter(Assembler asm, MemoryMap memory, Kernel kernel) {
        this.asm = asm;
        code = kernel.code();
        strands = kernel.strands();
        addressing = new Addressing(asm, memory, code);
        looping = kernel.shape() == Kernel.Shape.LOOP;
        ops = new ScalarOps(asm, code, this::push);
        locals = new int[code.size()];
    }

    void write() {
        boolean jumps = code.stream()
                .anyMatch(
                        in -> in.isGuarded() || in.op() == Op.SELECT || in.op().isComparison());
        BitSet stored = new Handler("", code).targets(Op.STORE);
        for (int value = 0; value < code.size(); value++) {
            Instruction in = code.get(value);
            boolean lasting = jumps || (looping && in.op() == Op.LOAD && !stored.get(in.target()));
            if (in.op() != Op.CONST && !in.op().isEffect() && in.lanes() == 1) {
                locals[value] = lasting ? asm.zeroLocal(in.type()) : asm.scratchLocal(in.type());
            }
        }
        if (!looping) {
            body(0);
            return;
        }
        int[] stores = IntStream.range(0, code.size())
                .filter(value -> code.get(value).op() == Op.STORE)
                .toArray();
        for (int value : stores) {
            Instruction store = code.get(value);
            asm.line(value);
            asm.op(IALOAD, addressing.push(store, 0));
            state.put(store.target(), asm.newLocal(store.type()));
        }
        IntStream.range(0, code.size()).filter(this::isInvariant).forEach(this::instruction);
        if (strands.size() == 1) {
            addressing.loop(1, () -> body(0));
        } else {
            addressing.weave(strands.size(), this::body);
        }
        for (int value : stores) {
            Instruction store = code.get(value);
            asm.line(value);
            addressing.push(store, 0);
            asm.load(store.type(), requireNonNull(state.get(store.target())));
            asm.op(IASTORE, store.type());
        }
    }

    private boolean isInvariant(int value) {
        return looping
                && code.get(value).op() == Op.LOAD
                && !state.containsKey(code.get(value).target());
    }

    private void body(int strand) {
        int end = strand + 1 == strands.size() ? code.size() : strands.get(strand + 1);
        for (Run run : Run.of(code, strands.get(strand), end)) {
            Label skip = new Label();
            if (run.isGuarded()) {
                asm.line(run.start());
                // Otherwise the JIT would have to carry them round the loop.
                for (int value : looping ? run.escaping() : new int[0]) {
                    asm.push(code.get(value).type(), 0);
                    define(value);
                }
                ops.jumpIf(run.guard(), false, skip);
            }
            for (int value = run.start(); value < run.end(); value++) {
                if (!isInvariant(value)) {
                    instruction(value);
                }
            }
            if (run.isGuarded()) {
                asm.target(skip, null);
            }
        }
    }

    private void instruction(int value) {
        Instruction in = code.get(value);
        // A vector is never loaded whole here: each LANE of it reads the buffer.
        if (in.op() == Op.CONST || in.lanes() > 1) {
            return;
        }
        asm.line(value);
        if (in.op().isEffect()) {
            effect(in);
            return;
        }
        Integer cached = in.op() == Op.LOAD ? state.get(in.target()) : null;
        if (cached != null) {
            asm.load(in.type(), cached);
        } else if (in.op().isPure()) {
            ops.write(in);
        } else {
            source(in);
        }
        define(value);
    }

    private void source(Instruction in) {
        switch (in.op()) {
            case ARGUMENT -> {
                asm.field("arguments", double[].class);
                asm.push(in.target());
                asm.op(DALOAD);
                ops.convert(Type.F64, in.type());
            }
            case GIVEN -> {
                asm.field("given", boolean[].class);
                asm.push(in.target());
                asm.op(BALOAD);
            }
            case RATE -> {
                asm.field("rate", double.class);
                ops.convert(Type.F64, in.type());
            }
            case ELEMENT -> {
                addressing.pushElement(in, () -> push(in.a()));
                asm.op(IALOAD, in.type());
            }
            case LANE -> asm.op(IALOAD, addressing.push(code.get(in.a()), in.target()));
            default -> {
                Type kept = addressing.push(in, 0);
                asm.op(IALOAD, kept);
                if (in.type() == Type.BOOL && kept.isFloat()) {
                    asm.op(kept == Type.F32 ? F2I : D2I);
                }
            }
        }
    }

    private void effect(Instruction in) {
        Integer cached = in.op() == Op.STORE ? state.get(in.target()) : null;
        if (cached != null) {
            push(in.a());
            asm.store(in.type(), cached);
        } else if (in.op() == Op.SEND) {
            asm.field("sink", EventSink.class);
            addressing.pushFrame();
            asm.push(in.target());
            push(in.a());
            ops.convert(in.type(), Type.F64);
            asm.visitor()
                    .visitMethodInsn(INVOKEINTERFACE, Assembler.internalName(EventSink.class), "event", "(IID)V", true);
        } else if (in.op() == Op.SET_ELEMENT) {
            addressing.pushElement(in, () -> push(in.a()));
            push(in.b());
            asm.op(IASTORE, in.type());
        } else {
            Type kept = addressing.push(in, 0);
            push(in.a());
            ops.convert(in.type() == Type.BOOL ? Type.INT : in.type(), kept);
            asm.op(IASTORE, kept);
        }
    }

    private void define(int value) {
        asm.store(code.get(value).type(), locals[value]);
    }

    private void push(int value) {
        Instruction in = code.get(value);
        if (in.op() == Op.CONST) {
            asm.push(in.type(), in.number());
        } else {
            asm.load(in.type(), locals[value]);
        }
    }
}
