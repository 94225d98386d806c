package org.corelab.compiler.bytecode;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.NOP;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Type;
import org.objectweb.asm.Label;

/** The loop of a kernel, and the array and index of each access in it. */
final class Addressing {
    /** Frames between two strands: enough for a value to get through its buffer. */
    private static final int LAG = 3;

    private final Assembler asm;
    private final MemoryMap memory;
    private final int firstFrame;
    /** The frame, counted from the start of the block. */
    private final int position;

    /** Writes the start of the method: all arrays into locals, ahead of any branch. */
    Addressing(Assembler asm, MemoryMap memory, List<Instruction> code) {
        this.asm = asm;
        this.memory = memory;
        for (Instruction instruction : code) {
            MemoryMap.Address address = memory.of(instruction);
            if (address != null) {
                asm.array(address);
            } else if (instruction.op() == Op.INPUT || instruction.op() == Op.OUTPUT) {
                asm.channel(instruction);
            }
        }
        asm.field("firstFrame", int.class);
        firstFrame = asm.newLocal(Type.INT);
        asm.load(Type.INT, Assembler.FROM);
        asm.load(Type.INT, firstFrame);
        asm.op(ISUB);
        position = asm.newLocal(Type.INT);
    }

    /** A counted loop from zero, the form from which the JIT removes bounds checks. */
    void loop(int step, Runnable body) {
        asm.line(Instruction.NONE);
        pushFrameCount();
        int frames = asm.newLocal(Type.INT);
        asm.push(0);
        asm.store(Type.INT, position);
        repeat(position, () -> asm.load(Type.INT, frames), step, body);
    }

    /**
     * Runs each strand some frames behind the one before. At the two ends of the block some are idle, and the rounds there
     * check for that; the rounds between run in a loop of their own, which has no checks.
     */
    void weave(int strands, IntConsumer body) {
        int spread = LAG * (strands - 1);
        asm.line(Instruction.NONE);
        pushFrameCount();
        int frames = asm.newLocal(Type.INT);
        int round = asm.zeroLocal(Type.INT);
        Runnable rounds = () -> {
            asm.load(Type.INT, frames);
            asm.addConstant(spread);
        };
        IntConsumer moveTo = strand -> {
            asm.line(Instruction.NONE);
            asm.load(Type.INT, round);
            asm.addConstant(-LAG * strand);
            asm.store(Type.INT, position);
        };
        repeat(round, rounds, 1, () -> {
            Label atAnEnd = new Label();
            asm.load(Type.INT, round);
            asm.push(spread);
            asm.jump(IF_ICMPNE, atAnEnd);
            repeat(
                    round,
                    () -> asm.load(Type.INT, frames),
                    1,
                    () -> IntStream.range(0, strands).forEach(moveTo.andThen(body)));
            asm.op(NOP);
            asm.target(atAnEnd, null);
            for (int strand = 0; strand < strands; strand++) {
                Label idle = new Label();
                moveTo.accept(strand);
                asm.load(Type.INT, position);
                asm.jump(IFLT, idle);
                asm.load(Type.INT, position);
                asm.load(Type.INT, frames);
                asm.jump(IF_ICMPGE, idle);
                body.accept(strand);
                asm.op(NOP);
                asm.target(idle, null);
            }
        });
    }

    private void repeat(int counter, Runnable pushLimit, int step, Runnable body) {
        Label top = new Label();
        Label end = new Label();
        asm.target(top, null);
        asm.load(Type.INT, counter);
        pushLimit.run();
        asm.jump(IF_ICMPGE, end);
        body.run();
        asm.line(Instruction.NONE);
        asm.visitor().visitIincInsn(counter, step);
        asm.jump(GOTO, top);
        asm.target(end, null);
    }

    void pushFrameCount() {
        asm.load(Type.INT, Assembler.TO);
        asm.load(Type.INT, Assembler.FROM);
        asm.op(ISUB);
    }

    void pushFrame() {
        asm.load(Type.INT, position);
        asm.load(Type.INT, firstFrame);
        asm.op(IADD);
    }

    /** Pushes the array and index of a slot, a buffer or a port, and returns the type of the array. */
    Type push(Instruction access, int lane) {
        MemoryMap.Address address = memory.of(access);
        if (address == null) {
            asm.loadObject(asm.channel(access));
            pushFrame();
            return access.type();
        }
        push(address.plus(lane), access.lanes());
        return address.type();
    }

    void push(MemoryMap.Address address, int lanes) {
        asm.loadObject(asm.array(address));
        if (address.region() == MemoryMap.Region.STATE) {
            asm.push(address.offset());
            return;
        }
        asm.load(Type.INT, position);
        if (lanes > 1) {
            asm.push(lanes);
            asm.op(IMUL);
        }
        asm.addConstant(address.offset());
    }

    void pushElement(Instruction access, Runnable index) {
        MemoryMap.Address address = requireNonNull(memory.of(access));
        asm.loadObject(asm.array(address));
        index.run();
        asm.addConstant(address.offset());
    }
}
