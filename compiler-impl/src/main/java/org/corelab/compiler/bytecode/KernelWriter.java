package org.corelab.compiler.bytecode;

import static java.util.Objects.requireNonNull;
import static org.corelab.compiler.ir.Instruction.NONE;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.ISUB;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.schedule.Kernel;
import org.corelab.model.run.EventSink;
import org.objectweb.asm.Label;

/** Writes the body of a scalar kernel. Every value gets a local; the JIT turns those into registers. */
final class KernelWriter {
    private final Assembler asm;
    private final MemoryMap memory;
    private final List<Instruction> code;
    private final boolean looping;
    private final ScalarOps ops;
    private final int[] locals;
    /** In a loop, the local that stands in for each slot that the kernel stores. */
    private final Map<Integer, Integer> state = new HashMap<>();

    private int frame = Assembler.FROM;
    private int firstFrame;

    KernelWriter(Assembler asm, MemoryMap memory, Kernel kernel) {
        this.asm = asm;
        this.memory = memory;
        code = kernel.code();
        looping = kernel.shape() == Kernel.Shape.LOOP;
        ops = new ScalarOps(asm, code, this::push);
        locals = new int[code.size()];
    }

    void write() {
        fetchArrays();
        if (!looping) {
            body();
            return;
        }
        for (int value = 0; value < code.size(); value++) {
            Instruction store = code.get(value);
            if (store.op() == Op.STORE) {
                asm.line(value);
                state.put(store.target(), asm.newLocal(store.type()));
                address(store);
                asm.op(IALOAD, store.type());
                asm.store(store.type(), requireNonNull(state.get(store.target())));
            }
        }
        IntStream.range(0, code.size()).filter(this::isInvariant).forEach(this::instruction);
        loop();
        for (int value = 0; value < code.size(); value++) {
            Instruction store = code.get(value);
            if (store.op() == Op.STORE) {
                asm.line(value);
                address(store);
                asm.load(store.type(), requireNonNull(state.get(store.target())));
                asm.op(IASTORE, store.type());
            }
        }
    }

    private void fetchArrays() {
        for (Instruction instruction : code) {
            MemoryMap.Address address = memory.of(instruction);
            if (address != null) {
                asm.array(address);
            } else if (instruction.op() == Op.INPUT || instruction.op() == Op.OUTPUT) {
                asm.channel(instruction);
            }
        }
        firstFrame = asm.newLocal(Type.INT);
        asm.field("firstFrame", int.class);
        asm.store(Type.INT, firstFrame);
    }

    private void loop() {
        Label top = new Label();
        Label end = new Label();
        asm.line(NONE);
        frame = asm.newLocal(Type.INT);
        asm.load(Type.INT, Assembler.FROM);
        asm.store(Type.INT, frame);
        asm.mark(top);
        asm.load(Type.INT, frame);
        asm.load(Type.INT, Assembler.TO);
        asm.jump(IF_ICMPGE, end);
        body();
        asm.line(NONE);
        asm.visitor().visitIincInsn(frame, 1);
        asm.jump(GOTO, top);
        asm.mark(end);
    }

    private boolean isInvariant(int value) {
        return looping
                && code.get(value).op() == Op.LOAD
                && !state.containsKey(code.get(value).target());
    }

    private void body() {
        int[] lastUse = new int[code.size()];
        for (int value = 0; value < code.size(); value++) {
            int user = value;
            code.get(value).forEachUse(used -> lastUse[used] = user);
        }
        for (int start = 0, end = 0; start < code.size(); start = end) {
            int guard = code.get(start).guard();
            while (end < code.size() && code.get(end).guard() == guard) {
                end++;
            }
            Label skip = new Label();
            if (guard != NONE) {
                asm.line(start);
                for (int value = start; value < end; value++) {
                    // The verifier wants a value on the path that skips the run, if anything later looks at it.
                    if (lastUse[value] >= end) {
                        asm.push(code.get(value).type(), 0);
                        define(value);
                    }
                }
                ops.jumpIf(guard, false, skip);
            }
            IntStream.range(start, end).filter(value -> !isInvariant(value)).forEach(this::instruction);
            asm.mark(skip);
        }
    }

    private void instruction(int value) {
        Instruction in = code.get(value);
        if (in.op() == Op.CONST) {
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
            default -> {
                address(in);
                asm.op(IALOAD, in.type());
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
            asm.load(Type.INT, frame);
            asm.push(in.target());
            push(in.a());
            ops.convert(in.type(), Type.F64);
            asm.visitor()
                    .visitMethodInsn(INVOKEINTERFACE, Assembler.internalName(EventSink.class), "event", "(IID)V", true);
        } else {
            address(in);
            push(in.op() == Op.SET_ELEMENT ? in.b() : in.a());
            asm.op(IASTORE, in.type());
        }
    }

    /** Pushes the Java array and the index that an instruction accesses. */
    private void address(Instruction in) {
        MemoryMap.Address address = memory.of(in);
        if (address == null) {
            asm.loadObject(asm.channel(in));
            asm.load(Type.INT, frame);
            return;
        }
        asm.loadObject(asm.array(address));
        if (address.region() == MemoryMap.Region.STATE) {
            asm.push(address.offset());
            return;
        }
        if (in.op().accessesArray()) {
            push(in.a());
        } else {
            asm.load(Type.INT, frame);
            asm.load(Type.INT, firstFrame);
            asm.op(ISUB);
        }
        asm.addConstant(address.offset());
    }

    private void define(int value) {
        Type type = code.get(value).type();
        if (locals[value] == 0) {
            locals[value] = asm.newLocal(type);
        }
        asm.store(type, locals[value]);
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
