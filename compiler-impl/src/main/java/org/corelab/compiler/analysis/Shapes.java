package org.corelab.compiler.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;

/**
 * Gives each value of the audio handler a hash of all that it is computed from, in which coefficients are left out.
 * Values of one shape are the same place in parallel branches, whether {@code copies} made those or a user did.
 */
public final class Shapes {
    /** From this many parallel branches on, they run as the lanes of a vector. */
    public static final int FEWEST_LANES = 4;

    private static final int SWEEPS = 3;

    private final Handler audio;
    private final BitSet invariant;
    private final long[] shapes;
    private final Map<Integer, Long> storedShapes = new HashMap<>();
    private final Map<Long, List<Integer>> alike = new HashMap<>();

    public Shapes(Handler audio, BitSet invariant) {
        this.audio = audio;
        this.invariant = invariant;
        shapes = new long[audio.size()];
        for (int[] component : Dependencies.acrossFrames(audio.code()).components()) {
            for (int sweep = 0; sweep < (component.length == 1 ? 1 : SWEEPS); sweep++) {
                for (int value : component) {
                    hash(value);
                }
            }
        }
        for (int value = 0; value < audio.size(); value++) {
            if (!invariant.get(value)) {
                alike.computeIfAbsent(shapes[value], key -> new ArrayList<>()).add(value);
            }
        }
    }

    private void hash(int value) {
        Instruction in = audio.get(value);
        long shape = in.type().name().hashCode();
        if (!invariant.get(value)) {
            shape = mix(mix(shape, in.op().name().hashCode()), in.isGuarded() ? shapes[in.guard()] : 0);
            for (int operand : operands(value)) {
                shape = mix(shape, shapes[operand]);
            }
            shape = switch (in.op()) {
                case LOAD -> mix(shape, storedShapes.getOrDefault(in.target(), 0L));
                case STORE -> shape;
                default -> mix(shape, in.target());
            };
        }
        shapes[value] = shape;
        if (in.op() == Op.STORE) {
            storedShapes.put(in.target(), shape);
        }
    }

    private static long mix(long hash, long more) {
        long mixed = (hash * 31 + more) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    /** The operands, in an order that is the same for all values of one shape. */
    public int[] operands(int value) {
        Instruction in = audio.get(value);
        boolean swap = in.op().isCommutative() && shapes[in.a()] > shapes[in.b()];
        return Arrays.copyOf(
                swap ? new int[] {in.b(), in.a(), in.c()} : new int[] {in.a(), in.b(), in.c()},
                in.op().arity());
    }

    /** All values of this one's shape, in rising order; none for an invariant. */
    public List<Integer> alike(int value) {
        return invariant.get(value) ? List.of() : alike.getOrDefault(shapes[value], List.of());
    }
}
