package org.corelab.compiler.vector;

import static java.util.Objects.requireNonNull;
import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.corelab.compiler.analysis.Dependencies;
import org.corelab.compiler.analysis.Invariants;
import org.corelab.compiler.analysis.Shapes;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Slot;
import org.corelab.compiler.number.Type;

/**
 * Puts parallel branches of one shape into the lanes of vectors. It starts from values that look alike and follows
 * their operands upstream side by side, until all lanes meet in one value or in coefficients.
 */
final class Lanes {

    /** Work allowed per instruction of the handler, since a search that fails has cost time too. */
    private static final int EFFORT = 8;
    /** A cycle cannot be cut, and the JIT gives up on a vector method much larger than this. */
    private static final int LARGEST_CYCLE = 300;

    private final Handler audio;
    private final Draft draft;
    private final Species species;
    private final List<Slot> slots;
    private final BitSet invariant;
    private final Shapes shapes;
    private final Map<Integer, Integer> storeOfSlot = new HashMap<>();
    private final int[] componentOf;
    private final List<int[]> components;
    /** The vector that stands for each list of scalars. */
    private final Map<List<Integer>, Integer> packs = new HashMap<>();

    private final BitSet packed = new BitSet();
    private long effort;

    Lanes(Handler audio, Draft draft, Species species, List<Slot> slots) {
        this.audio = audio;
        this.draft = draft;
        this.species = species;
        this.slots = slots;
        invariant = Invariants.of(audio);
        shapes = new Shapes(audio, invariant);
        effort = (long) EFFORT * audio.size();
        components = Dependencies.acrossFrames(audio.code()).components();
        componentOf = new int[audio.size()];
        for (int i = 0; i < components.size(); i++) {
            for (int value : components.get(i)) {
                componentOf[value] = i;
                if (audio.get(value).op() == Op.STORE) {
                    storeOfSlot.put(audio.get(value).target(), value);
                }
            }
        }
    }

    /** Downstream first, so that each branch is taken whole. */
    void packAll() {
        BitSet tried = new BitSet();
        for (int i = components.size() - 1; i >= 0; i--) {
            for (int value : components.get(i)) {
                Instruction in = audio.get(value);
                if (tried.get(value)
                        || shapes.alike(value).size() < Shapes.FEWEST_LANES
                        || in.op().isEffect()
                        || in.type() == Type.BOOL) {
                    continue;
                }
                shapes.alike(value).forEach(tried::set);
                List<Integer> seeds = byBranch(shapes.alike(value).stream()
                        .filter(seed -> !packed.get(seed))
                        .toList());
                for (int from = 0;
                        seeds.size() - from >= (from == 0 ? Shapes.FEWEST_LANES : 2);
                        from += species.lanes()) {
                    Set<List<Integer>> group =
                            search(seeds.subList(from, Math.min(seeds.size(), from + species.lanes())));
                    // A vector may be used before it is made, so all get their places first.
                    group.forEach(lanes -> packs.put(
                            lanes,
                            draft.add(
                                    audio.get(lanes.get(0)),
                                    lanes.stream().mapToInt(v -> v).toArray())));
                    group.forEach(this::build);
                }
            }
        }
    }

    /** If each voice is panned left and right, all left ones come before all right ones, and so share their voices. */
    private List<Integer> byBranch(List<Integer> seeds) {
        Map<Integer, Integer> taken = new HashMap<>();
        Map<Integer, Integer> ranks = new HashMap<>();
        for (int seed : seeds) {
            int source = IntStream.of(shapes.operands(seed))
                    .filter(operand -> !invariant.get(operand))
                    .max()
                    .orElse(seed);
            ranks.put(seed, taken.merge(source, 1, Integer::sum));
        }
        return seeds.stream()
                .sorted(Comparator.comparing(seed -> requireNonNull(ranks.get(seed))))
                .toList();
    }

    /** The new lists of scalars that the seeds need; none if any of them cannot be a vector, or if none has state. */
    private Set<List<Integer>> search(List<Integer> seeds) {
        Set<List<Integer>> found = new LinkedHashSet<>();
        Deque<List<Integer>> pending = new ArrayDeque<>(List.of(seeds));
        BitSet inside = new BitSet();
        BitSet outside = new BitSet();
        boolean stateful = false;
        while (!pending.isEmpty()) {
            List<Integer> lanes = pending.pop();
            Instruction first = audio.get(lanes.get(0));
            stateful |= packs.containsKey(lanes) && packed.get(lanes.get(0));
            if (packs.containsKey(lanes) || !found.add(lanes)) {
                continue;
            }
            effort -= lanes.size();
            if (effort < 0 || !species.holds(first.type())) {
                return Set.of();
            }
            if (isUniform(lanes)) {
                outside.set(componentOf[lanes.get(0)]);
            } else if (!areCoefficients(lanes)) {
                boolean alike = lanes.stream().allMatch(lane -> fits(lane, first));
                if (!alike || components.get(componentOf[lanes.get(0)]).length > LARGEST_CYCLE) {
                    return Set.of();
                }
                stateful |= first.op() == Op.LOAD;
                lanes.forEach(lane -> inside.set(componentOf[lane]));
                pending.addAll(sources(lanes));
            }
        }
        // A shared value that is fed back from the lanes would need both kinds of code in one loop.
        return stateful && !inside.intersects(outside) ? found : Set.of();
    }

    private boolean fits(int lane, Instruction first) {
        Instruction in = audio.get(lane);
        if (in.op() != first.op() || in.type() != first.type() || invariant.get(lane)) {
            return false;
        }
        if (in.op() != Op.LOAD) {
            return species.supports(in, audio.code());
        }
        boolean guarded = store(in).isGuarded();
        return guarded == store(first).isGuarded()
                && (in.type() == species.floats() || (in.type() == Type.INT && !guarded));
    }

    private Instruction store(Instruction load) {
        return audio.get(requireNonNull(storeOfSlot.get(load.target())));
    }

    private boolean isUniform(List<Integer> lanes) {
        return lanes.stream().allMatch(lanes.get(0)::equals) && !invariant.get(lanes.get(0));
    }

    private boolean areCoefficients(List<Integer> lanes) {
        return lanes.stream()
                .allMatch(lane -> invariant.get(lane) && audio.get(lane).op().arity() == 0);
    }

    /** The operands; for a state, what is stored in it and under which guard. */
    private List<List<Integer>> sources(List<Integer> lanes) {
        List<int[]> each = lanes.stream()
                .map(lane -> audio.get(lane).op() != Op.LOAD
                        ? shapes.operands(lane)
                        : IntStream.of(
                                        store(audio.get(lane)).a(),
                                        store(audio.get(lane)).guard())
                                .filter(used -> used != NONE)
                                .toArray())
                .toList();
        return IntStream.range(0, each.get(0).length)
                .mapToObj(i -> each.stream().map(operands -> operands[i]).toList())
                .toList();
    }

    private void build(List<Integer> lanes) {
        int vector = requireNonNull(packs.get(lanes));
        Instruction first = audio.get(lanes.get(0)).withGuard(NONE);
        if (isUniform(lanes) || areCoefficients(lanes)) {
            Type type = first.type() == Type.BOOL ? species.floats() : first.type();
            Instruction spread = isUniform(lanes) ? splat(lanes.get(0), type) : mirrored(lanes, type, false);
            Instruction zero = Instruction.of(Op.CONST, type);
            set(
                    vector,
                    first.type() == type
                            ? spread
                            : Instruction.of(Op.LT, Type.BOOL, add(zero, first), add(spread, first)),
                    first);
            return;
        }
        int[] sources = sources(lanes).stream()
                .mapToInt(source -> requireNonNull(packs.get(source)))
                .toArray();
        if (first.op() == Op.LOAD) {
            Instruction load = mirrored(lanes, first.type(), true);
            set(vector, load, first);
            int next = sources.length == 1
                    ? sources[0]
                    : add(Instruction.of(Op.SELECT, first.type(), sources[1], sources[0], vector), first);
            add(Instruction.of(Op.STORE, first.type(), next).withTarget(load.target()), store(first));
            lanes.forEach(lane ->
                    draft.remove(requireNonNull(storeOfSlot.get(audio.get(lane).target()))));
        } else {
            set(vector, Instruction.of(first.op(), first.type(), sources), first);
        }
        for (int lane = 0; lane < lanes.size(); lane++) {
            int scalar = lanes.get(lane);
            // A bool may be a guard, which must be false where its own guard was; scalar users keep computing it.
            if (first.type() != Type.BOOL && !packed.get(scalar)) {
                draft.code()
                        .set(
                                scalar,
                                Instruction.of(Op.LANE, first.type(), vector)
                                        .withTarget(lane)
                                        .withOrigin(audio.get(scalar).origin()));
            }
            packed.set(scalar);
        }
    }

    private Instruction splat(int scalar, Type type) {
        Instruction source = audio.get(scalar);
        if (source.type() != Type.BOOL) {
            return Instruction.of(Op.SPLAT, type, scalar);
        }
        IntUnaryOperator number = value ->
                draft.add(Instruction.of(Op.CONST, type).withNumber(value).withOrigin(source.origin()));
        Instruction flag = Instruction.of(Op.SELECT, type, scalar, number.applyAsInt(1), number.applyAsInt(0));
        return Instruction.of(Op.SPLAT, type, draft.add(flag.withOrigin(source.origin())));
    }

    /** A vector slot that holds copies of the scalars. Spare lanes repeat the first, so they hold ordinary numbers. */
    private Instruction mirrored(List<Integer> lanes, Type type, boolean changes) {
        Instruction first = audio.get(lanes.get(0));
        if (first.op() == Op.CONST && lanes.stream().allMatch(lanes.get(0)::equals)) {
            return Instruction.of(Op.CONST, type).withNumber(first.number());
        }
        Instruction load =
                Instruction.of(Op.LOAD, type).withTarget(slots.size()).withLanes(species.lanes());
        slots.add(new Slot(type, first.origin()));
        for (int lane = 0; lane < species.lanes(); lane++) {
            boolean spare = lane >= lanes.size();
            draft.mirrors().add(new Mirror(spare ? first : audio.get(lanes.get(lane)), load, lane, changes && !spare));
        }
        return load;
    }

    private int add(Instruction instruction, Instruction from) {
        return draft.add(instruction.withLanes(species.lanes()).withOrigin(from.origin()));
    }

    private void set(int vector, Instruction instruction, Instruction from) {
        draft.code().set(vector, instruction.withLanes(species.lanes()).withOrigin(from.origin()));
    }
}
