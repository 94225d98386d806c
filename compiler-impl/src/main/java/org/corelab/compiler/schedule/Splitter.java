package org.corelab.compiler.schedule;

import static java.util.Objects.requireNonNull;
import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Slot;
import org.corelab.compiler.number.Type;

/**
 * Makes a self-contained kernel of each piece of a handler. A value that another piece needs travels in a slot within
 * a stage, and in a buffer between stages; one that costs nothing to get is simply got again.
 */
final class Splitter {
    private final Handler handler;
    private final List<Slot> slots;
    private final List<Type> buffers;
    private final BitSet stored;
    private final Map<Integer, Integer> slotOf = new HashMap<>();
    private final Map<Integer, Integer> bufferOf = new HashMap<>();
    private final Map<Type, Deque<Integer>> freeBuffers = new EnumMap<>(Type.class);
    private final Map<Integer, List<Integer>> freedAfterStage = new HashMap<>();
    private final int[] stageOf;
    private final int[] lastStage;
    private final BitSet crossesWithinStage = new BitSet();

    /** Adds the slots and buffers that it needs to the given lists. */
    Splitter(Handler handler, List<Slot> slots, List<Type> buffers) {
        this.handler = handler;
        this.slots = slots;
        this.buffers = buffers;
        stored = handler.targets(Op.STORE);
        stageOf = new int[handler.size()];
        lastStage = new int[handler.size()];
    }

    /** False for the values that each kernel gets for itself. */
    boolean needsPlace(int value) {
        Instruction instruction = handler.get(value);
        return instruction.op().arity() > 0 || (instruction.op() == Op.LOAD && stored.get(instruction.target()));
    }

    List<Stage> split(List<Piece> pieces) {
        findCrossings(pieces);
        List<Stage> stages = new ArrayList<>();
        List<Kernel> kernels = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            kernels.add(kernel(piece));
            if (i + 1 == pieces.size() || pieces.get(i + 1).stage() != piece.stage()) {
                stages.add(new Stage(List.copyOf(kernels)));
                kernels.clear();
                freedAfterStage
                        .getOrDefault(piece.stage(), List.of())
                        .forEach(buffer -> free(buffers.get(buffer)).push(buffer));
            }
        }
        return stages;
    }

    private void findCrossings(List<Piece> pieces) {
        int[] pieceOf = new int[handler.size()];
        for (int i = 0; i < pieces.size(); i++) {
            int here = i;
            int stage = pieces.get(i).stage();
            for (int value : pieces.get(i).values()) {
                pieceOf[value] = here;
                stageOf[value] = stage;
                lastStage[value] = stage;
                handler.get(value).forEachUse(used -> {
                    lastStage[used] = stage;
                    if (pieceOf[used] != here && stageOf[used] == stage) {
                        crossesWithinStage.set(used);
                    }
                });
            }
        }
    }

    private Kernel kernel(Piece piece) {
        List<Instruction> code = new ArrayList<>();
        Map<Integer, Integer> local = new HashMap<>();
        for (int value : piece.values()) {
            Instruction instruction = handler.get(value)
                    .map(used -> local.computeIfAbsent(used, key -> {
                        code.add(imported(used, piece.stage()));
                        return code.size() - 1;
                    }));
            int here = code.size();
            local.put(value, here);
            code.add(instruction);
            if (crossesWithinStage.get(value)) {
                slotOf.put(value, slots.size());
                code.add(export(Op.STORE, instruction, here, slots.size()));
                slots.add(new Slot(instruction.type(), instruction.origin()));
            }
            if (lastStage[value] > piece.stage()) {
                code.add(export(Op.PUT, instruction, here, newBuffer(value)));
            }
        }
        return new Kernel(piece.shape(), GuardOrder.cluster(code));
    }

    private static Instruction export(Op op, Instruction source, int value, int target) {
        return new Instruction(op, source.type(), value, NONE, NONE, source.guard(), target, 0, source.origin());
    }

    private Instruction imported(int value, int stage) {
        Instruction source = handler.get(value);
        if (!needsPlace(value)) {
            return source;
        }
        boolean near = stageOf[value] == stage;
        return Instruction.of(near ? Op.LOAD : Op.TAKE, source.type())
                .withTarget(requireNonNull((near ? slotOf : bufferOf).get(value)))
                .withOrigin(source.origin());
    }

    private int newBuffer(int value) {
        Type type = handler.get(value).type();
        if (free(type).isEmpty()) {
            free(type).push(buffers.size());
            buffers.add(type);
        }
        int buffer = free(type).pop();
        bufferOf.put(value, buffer);
        freedAfterStage
                .computeIfAbsent(lastStage[value], stage -> new ArrayList<>())
                .add(buffer);
        return buffer;
    }

    private Deque<Integer> free(Type type) {
        return freeBuffers.computeIfAbsent(type, key -> new ArrayDeque<>());
    }
}
