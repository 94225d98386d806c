package org.corelab.compiler.bytecode;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2F;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.POP;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.schedule.Kernel;
import org.corelab.compiler.vector.Species;

/** Writes the body of a kernel that loops along the block or across lanes. It has no guards, and so no jumps. */
final class VectorKernelWriter {
    /** Past its node limit C2 cannot keep a vector in a register round the loop, so a larger kernel keeps none there. */
    private static final int LARGEST_WITH_LOCALS = 56;

    private final Assembler asm;
    private final MemoryMap memory;
    private final Addressing addressing;
    private final Species species;
    private final List<Instruction> code;
    private final boolean along;
    private final boolean inLocals;
    private final VectorOps ops;
    private final int[] locals;
    private final Map<Integer, Integer> state = new HashMap<>();

    VectorKernelWriter(Assembler asm, MemoryMap memory, Kernel kernel, Species species) {
        this.asm = asm;
        this.memory = memory;
        this.species = species;
        code = kernel.code();
        addressing = new Addressing(asm, memory, code);
        inLocals = code.stream().filter(in -> in.op() != Op.SPLAT).count() <= LARGEST_WITH_LOCALS;
        along = kernel.shape() == Kernel.Shape.ALONG;
        locals = new int[code.size()];

        ops = new VectorOps(asm, species, code, value -> asm.loadObject(locals[value]));
    }

    /**
     * In a large kernel C2 reaches its node limit, and if that happens in the middle of certain calls it leaves them
     * allocating. Each unit of {@code padding} is an idle call that moves that point.
     */
    void write(int padding) {
        for (int i = 0; i < padding; i++) {
            ops.constant(species.floats(), i);
            asm.op(POP);
        }
        each(Op.OUTPUT, port -> asm.array(memory.staging(port)));
        if (along) {
            each(Op.INPUT, this::stage);
        }
        eachStateInLocal(store -> {
            ops.load(store.type(), () -> addressing.push(store, 0));
            state.put(store.target(), asm.newLocal(VectorOps.owner(store.type())));
        });
        IntStream.range(0, code.size())
                .filter(value -> !isInvariant(value))
                .forEach(value -> locals[value] = asm.scratchLocal(Type.INT));
        IntStream.range(0, code.size()).filter(this::isInvariant).forEach(this::instruction);
        addressing.loop(
                along ? species.lanes() : 1,
                () -> IntStream.range(0, code.size())
                        .filter(value -> !isInvariant(value))
                        .forEach(this::instruction));
        eachStateInLocal(store -> {
            asm.loadObject(requireNonNull(state.get(store.target())));
            ops.store(store.type(), () -> addressing.push(store, 0));
        });
        each(Op.OUTPUT, this::stage);
    }

    private void eachStateInLocal(Consumer<Instruction> write) {
        if (inLocals) {
            each(Op.STORE, write);
        }
    }

    private void each(Op op, Consumer<Instruction> write) {
        for (int value = 0; value < code.size(); value++) {
            if (code.get(value).op() == op) {
                asm.line(value);
                write.accept(code.get(value));
            }
        }
    }

    /** Copies between the caller's array and one that is padded to whole vectors. */
    private void stage(Instruction port) {
        MemoryMap.Address padded = memory.staging(port);
        int array = asm.array(padded);
        for (boolean callers : new boolean[] {port.op() == Op.INPUT, port.op() != Op.INPUT}) {
            asm.loadObject(callers ? asm.channel(port) : array);
            if (callers) {
                asm.load(Type.INT, Assembler.FROM);
            } else {
                asm.push(padded.offset());
            }
        }
        addressing.pushFrameCount();
        asm.callStatic(System.class, "arraycopy", "(Ljava/lang/Object;ILjava/lang/Object;II)V");
    }

    private boolean isInvariant(int value) {
        Instruction in = code.get(value);
        return inLocals && (in.op() == Op.CONST || (in.op() == Op.LOAD && !state.containsKey(in.target())));
    }

    private void instruction(int value) {
        Instruction in = code.get(value);
        asm.line(value);
        if (in.op().isEffect()) {
            effect(in);
            return;
        }
        if (in.op().isPure()) {
            ops.write(in);
        } else if (in.op() == Op.SPLAT) {
            // Its operand, a scalar from outside this kernel, was spread when it was fetched.
            asm.loadObject(locals[in.a()]);
        } else if (in.op() == Op.LOAD && state.containsKey(in.target())) {
            asm.loadObject(requireNonNull(state.get(in.target())));
        } else {
            fetch(in);
        }
        if (isInvariant(value)) {
            locals[value] = asm.newLocal(VectorOps.owner(in.type()));
        } else {
            asm.storeObject(locals[value]);
        }
    }

    private void fetch(Instruction in) {
        Type type = in.type() == Type.BOOL ? species.floats() : in.type();
        if (in.op() == Op.CONST) {
            ops.constant(type, in.number());
        } else if (along && in.op() == Op.INPUT) {
            ops.load(type, () -> addressing.push(memory.staging(in), 1));
        } else if (in.lanes() > 1 || (along && in.op() == Op.TAKE)) {
            ops.load(type, () -> addressing.push(in, 0));
        } else {
            ops.broadcast(type, () -> {
                Type kept = addressing.push(in, 0);
                asm.op(IALOAD, kept);
                if (kept != type) {
                    asm.op(type == Type.F32 ? I2F : I2D);
                }
            });
        }
        if (in.type() == Type.BOOL) {
            ops.toMask();
        }
    }

    private void effect(Instruction in) {
        if (in.type() == Type.BOOL) {
            ops.fromMask(in.a());
        } else {
            asm.loadObject(locals[in.a()]);
        }
        Type type = in.type() == Type.BOOL ? species.floats() : in.type();
        Integer local = in.op() == Op.STORE ? state.get(in.target()) : null;
        if (local != null) {
            asm.storeObject(local);
        } else if (in.op() == Op.OUTPUT) {
            ops.store(type, () -> addressing.push(memory.staging(in), 1));
        } else {
            ops.store(type, () -> addressing.push(in, 0));
        }
    }
}
