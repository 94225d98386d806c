package org.corelab.compiler.schedule;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Slot;
import org.corelab.compiler.vector.Buffer;

/**
 * Makes a self-contained kernel of each piece of a handler. A value that another piece needs travels in a slot within
 * a step, and in a buffer between steps; one that costs nothing to get is simply got again.
 */
final class Splitter {
    private final Handler handler;
    private final List<Slot> slots;
    private final List<Buffer> buffers;
    private final BitSet stored;
    private final Map<Buffer, Deque<Integer>> freeBuffers = new HashMap<>();
    private final Map<Integer, List<Integer>> freedAfterStep = new HashMap<>();
    private final BitSet crossesWithinStep = new BitSet();
    private final int[] slotOf;
    private final int[] bufferOf;
    private final int[] stepOf;
    private final int[] lastStep;
    /** The piece, counted from 1, in which each value was last seen; and its place in that piece's kernel. */
    private final int[] seenIn;

    private final int[] local;

    /** Adds the slots and buffers that it needs to the given lists. */
    Splitter(Handler handler, List<Slot> slots, List<Buffer> buffers) {
        this.handler = handler;
        this.slots = slots;
        this.buffers = buffers;
        stored = handler.targets(Op.STORE);
        slotOf = new int[handler.size()];
        bufferOf = new int[handler.size()];
        stepOf = new int[handler.size()];
        lastStep = new int[handler.size()];
        seenIn = new int[handler.size()];
        local = new int[handler.size()];
    }

    /** False for the values that each kernel gets for itself. */
    boolean needsPlace(int value) {
        Instruction instruction = handler.get(value);
        return instruction.op().arity() > 0 || (instruction.op() == Op.LOAD && stored.get(instruction.target()));
    }

    List<Kernel> split(List<Piece> pieces) {
        for (int i = 0; i < pieces.size(); i++) {
            for (int value : pieces.get(i).values()) {
                findCrossings(value, i + 1, pieces.get(i).step());
            }
        }
        Arrays.fill(seenIn, 0);
        List<Kernel> kernels = new ArrayList<>();
        for (Piece piece : pieces) {
            List<Integer> freed = freedAfterStep.remove(piece.step() - 1);
            if (freed != null) {
                freed.forEach(buffer -> free(buffers.get(buffer)).push(buffer));
            }
            List<Instruction> code = new ArrayList<>();
            for (int value : piece.values()) {
                place(value, kernels.size() + 1, piece.step(), code);
            }
            kernels.add(new Kernel(piece.shape(), GuardOrder.cluster(code)));
        }
        return List.copyOf(kernels);
    }

    /** A PAST is a read of a buffer like any other, once its operand has put it in the right step. */
    private Instruction placed(int value) {
        Instruction in = handler.get(value);
        return in.op() != Op.PAST
                ? in
                : Instruction.of(Op.TAKE, in.type())
                        .withTarget(in.target())
                        .withNumber(in.number())
                        .withOrigin(in.origin());
    }

    private void findCrossings(int value, int piece, int step) {
        seenIn[value] = piece;
        stepOf[value] = step;
        lastStep[value] = step;
        for (int used : placed(value).uses()) {
            lastStep[used] = step;
            if (seenIn[used] != piece && stepOf[used] == step) {
                crossesWithinStep.set(used);
            }
        }
    }

    private void place(int value, int piece, int step, List<Instruction> code) {
        Instruction in = placed(value);
        for (int used : in.uses()) {
            if (seenIn[used] != piece) {
                seenIn[used] = piece;
                local[used] = code.size();
                code.add(imported(used, step));
            }
        }
        Instruction here = in.map(local);
        seenIn[value] = piece;
        local[value] = code.size();
        code.add(here);
        if (crossesWithinStep.get(value)) {
            slotOf[value] = slots.size();
            slots.add(new Slot(in.type(), in.origin()));
            code.add(carrier(Op.STORE, in, local[value], here.guard(), slotOf[value]));
        }
        if (lastStep[value] > step && in.op() != Op.TAKE) {
            code.add(carrier(Op.PUT, in, local[value], here.guard(), newBuffer(value)));
        }
    }

    private static Instruction carrier(Op op, Instruction source, int value, int guard, int target) {
        return new Instruction(op, source.type(), value, NONE, NONE, guard, target, 0, source.origin(), source.lanes());
    }

    private Instruction imported(int value, int step) {
        Instruction source = placed(value);
        if (!needsPlace(value) || source.op() == Op.TAKE) {
            return source;
        }
        return stepOf[value] == step
                ? carrier(Op.LOAD, source, NONE, NONE, slotOf[value])
                : carrier(Op.TAKE, source, NONE, NONE, bufferOf[value]);
    }

    private int newBuffer(int value) {
        Buffer kind = new Buffer(handler.get(value).type(), handler.get(value).lanes(), 0);
        if (free(kind).isEmpty()) {
            free(kind).push(buffers.size());
            buffers.add(kind);
        }
        bufferOf[value] = free(kind).pop();
        freedAfterStep
                .computeIfAbsent(lastStep[value], step -> new ArrayList<>())
                .add(bufferOf[value]);
        return bufferOf[value];
    }

    private Deque<Integer> free(Buffer kind) {
        return freeBuffers.computeIfAbsent(kind, key -> new ArrayDeque<>());
    }
}
