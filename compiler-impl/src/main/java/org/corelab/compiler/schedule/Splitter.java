package org.corelab.compiler.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import org.corelab.compiler.vector.Buffer;
import java.util.Deque;
import org.corelab.compiler.ir.Handler;
import java.util.HashMap;
import org.corelab.compiler.ir.Instruction;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Slot;
import static java.util.Objects.requireNonNull;
import static org.corelab.compiler.ir.Instruction.NONE;

/**
 * Makes a self-contained kernel of each piece of a handler. A value that another piece needs travels in a slot within
 * a step, and in a buffer between steps; one that costs nothing to get is simply got again.
 */
final class Splitter {
    private final Handler handler;
    private final List<Slot> slots;
    private final List<Buffer> buffers;
    private final BitSet stored;
    private final Map<Integer, Integer> slotOf = new HashMap<>();
    private final Map<Integer, Integer> bufferOf = new HashMap<>();
    private final Map<Buffer, Deque<Integer>> freeBuffers = new HashMap<>();
    private final Map<Integer, List<Integer>> freedAfterStep = new HashMap<>();
    private final int[] stepOf;
    private final int[] lastStep;
    private final BitSet crossesWithinStep = new BitSet();

    /** Adds the slots and buffers that it needs to the given lists. */
    Splitter(Handler handler, List<Slot> slots, List<Buffer> buffers) {
        this.handler = handler;
        this.slots = slots;
        this.buffers = buffers;
        stored = handler.targets(Op.STORE);
        stepOf = new int[handler.size()];
        lastStep = new int[handler.size()];
    }

    /** False for the values that each kernel gets for itself. */
    boolean needsPlace(int value) {
        Instruction instruction = handler.get(value);
        return instruction.op().arity() > 0 || (instruction.op() == Op.LOAD && stored.get(instruction.target()));
    }

    List<Kernel> split(List<Piece> pieces) {
        findCrossings(pieces);
        List<Kernel> kernels = new ArrayList<>();
        for (Piece piece : pieces) {
            List<Integer> freed = freedAfterStep.remove(piece.step() - 1);
            if (freed != null) {
                freed.forEach(buffer -> free(buffers.get(buffer)).push(buffer));
            }
            kernels.add(kernel(piece));
        }
        return List.copyOf(kernels);
    }

    /** A PAST is a read of a buffer like any other, once its operand has put it in the right step. */
    private Instruction placed(int value) {
        Instruction in = handler.get(value);
        return in.op() != Op.PAST ? in : Instruction.of(Op.TAKE, in.type()).withTarget(in.target()).withNumber(in.number()).withOrigin(in.origin());
    }

    private void findCrossings(List<Piece> pieces) {
        int[] pieceOf = new int[handler.size()];
        for (int i = 0; i < pieces.size(); i++) {
            int here = i;
            int step = pieces.get(i).step();
            for (int value : pieces.get(i).values()) {
                pieceOf[value] = here;
                stepOf[value] = step;
                lastStep[value] = step;
                placed(value).forEachUse(used -> {
                    lastStep[used] = step;
                    if (pieceOf[used] != here && stepOf[used] == step) {
                        crossesWithinStep.set(used);
                    }
                });
            }
        }
    }

    private Kernel kernel(Piece piece) {
        List<Instruction> code = new ArrayList<>();
        Map<Integer, Integer> local = new HashMap<>();
        for (int value : piece.values()) {
            Instruction instruction = placed(value)
                    .map(used -> local.computeIfAbsent(used, key -> {
                        code.add(imported(used, piece.step()));
                        return code.size() - 1;
                    }));
            int here = code.size();
            local.put(value, here);
            code.add(instruction);
            if (crossesWithinStep.get(value)) {
                slotOf.put(value, slots.size());
                code.add(export(Op.STORE, instruction, here, slots.size()));
                slots.add(new Slot(instruction.type(), instruction.origin()));
            }
            if (lastStep[value] > piece.step() && instruction.op() != Op.TAKE) {
                code.add(export(Op.PUT, instruction, here, newBuffer(value)));
            }
        }
        return new Kernel(piece.shape(), GuardOrder.cluster(code));
    }

    private static Instruction export(Op op, Instruction source, int value, int target) {
        return new Instruction(op, source.type(), value, NONE, NONE, source.guard(), target, 0, source.origin(), source.lanes());
    }

    private Instruction imported(int value, int step) {
        Instruction source = placed(value);
        if (!needsPlace(value) || source.op() == Op.TAKE) {
            return source;
        }
        boolean near = stepOf[value] == step;
        return Instruction.of(near ? Op.LOAD : Op.TAKE, source.type())
                .withTarget(requireNonNull((near ? slotOf : bufferOf).get(value)))
                .withLanes(source.lanes())
                .withOrigin(source.origin());
    }

    private int newBuffer(int value) {
        Buffer kind = new Buffer(handler.get(value).type(), handler.get(value).lanes(), 0);
        if (free(kind).isEmpty()) {
            free(kind).push(buffers.size());
            buffers.add(kind);
        }
        int buffer = free(kind).pop();
        bufferOf.put(value, buffer);
        freedAfterStep.computeIfAbsent(lastStep[value], step -> new ArrayList<>()).add(buffer);
        return buffer;
    }

    private Deque<Integer> free(Buffer kind) {
        return freeBuffers.computeIfAbsent(kind, key -> new ArrayDeque<>());
    }
}
