package org.corelab.compiler.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.corelab.compiler.analysis.Dependencies;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.ir.Slot;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.schedule.Kernel.Shape;
import org.corelab.compiler.support.Digraph;
import org.corelab.compiler.support.IntList;
import org.corelab.compiler.support.Machinery;
import org.corelab.compiler.vector.Buffer;
import org.corelab.compiler.vector.Direction;
import org.corelab.compiler.vector.Mirror;
import org.corelab.compiler.vector.Species;
import org.corelab.compiler.vector.Vectorized;

/**
 * Decides which instructions share a kernel. The audio handler is cut between its feedback cycles, so that each part
 * still loops over the block with its state in locals. Only a single cycle too large for a method is cut inside.
 */
public final class Scheduler {
    /**
     * Vector values per kernel, fetched ones included. Each is a tree of calls that C2 must inline; past about 60 it reaches
     * its node limit and may leave one of them allocating.
     */
    private static final int VECTOR_BUDGET = 48;

    /** A woven loop is bound by its work, which doubles once states and coefficients no longer fit the registers. */
    private static final int WOVEN_BUDGET = 130;

    private static final List<Direction> TURNS = List.of(Direction.values());

    private final int budget;
    private final List<Slot> slots;
    private final List<Buffer> buffers = new ArrayList<>();

    private Scheduler(Program program, int budget) {
        this.budget = budget;
        slots = new ArrayList<>(program.slots());
    }

    /** Schedules a program in kernels of at most {@code budget} of its instructions. */
    public static Schedule schedule(Program program, Machinery machinery, int budget) {
        Scheduler scheduler = new Scheduler(program, budget);
        Type precision = program.netlist().precision();
        Species species = new Species(precision, machinery.vectorBytes() / precision.bytes());
        Vectorized vector = species.lanes() < 2
                ? null
                : Vectorized.of(program.audio(), species, scheduler.slots, scheduler.buffers);
        List<Stage> vectorAudio = vector == null
                ? List.of()
                : scheduler.looping(vector.audio(), vector.directions()::get, vector.covered()::get, (a, b) -> false);
        List<Stage> audio = scheduler.looping(
                program.audio(), value -> Direction.SCALAR, value -> new int[] {value}, (a, b) -> false);
        return scheduler.complete(program, audio, species, vectorAudio, vector == null ? List.of() : vector.mirrors());
    }

    /** A scalar schedule with a stage to each run of neighbours that {@code apart} does not part, for timing them. */
    public static Schedule inParts(Program program, int budget, BiPredicate<int[], int[]> apart) {
        Scheduler scheduler = new Scheduler(program, budget);
        List<Stage> audio =
                scheduler.looping(program.audio(), value -> Direction.SCALAR, value -> new int[] {value}, apart);
        return scheduler.complete(program, audio, new Species(program.netlist().precision(), 0), List.of(), List.of());
    }

    private Schedule complete(
            Program program, List<Stage> audio, Species species, List<Stage> vectorAudio, List<Mirror> mirrors) {
        List<Stage> events = program.events().stream().map(this::once).toList();
        return new Schedule(
                List.copyOf(buffers),
                once(program.init()),
                once(program.prepare()),
                audio,
                events,
                species,
                vectorAudio,
                mirrors);
    }

    private Stage once(Handler handler) {
        Splitter splitter = new Splitter(handler, slots, buffers);
        int[] values =
                IntStream.range(0, handler.size()).filter(splitter::needsPlace).toArray();
        List<Piece> pieces = inTurns(handler, 0, storesEarly(handler, Dependencies.withinRun(handler.code()), values));
        return new Stage(splitter.split(pieces), values);
    }

    private List<Stage> looping(
            Handler handler,
            IntFunction<Direction> direction,
            IntFunction<int[]> covered,
            BiPredicate<int[], int[]> apart) {
        Splitter splitter = new Splitter(handler, slots, buffers);
        Digraph graph = Dependencies.acrossFrames(handler.code());
        Digraph withinRun = Dependencies.withinRun(handler.code());
        List<int[]> components = components(handler, graph, splitter);
        int[] phases = phases(handler, graph, components, direction);
        components.sort(Comparator.comparingInt(component -> phases[component[0]]));

        List<Piece> pieces = new ArrayList<>();
        IntList stageEnds = new IntList();
        List<List<int[]>> loops = new ArrayList<>();
        for (List<int[]> loop : loops(handler, components, phases, direction, apart, budget)) {
            boolean chain = Weave.strands(handler, loop).size() > 1;
            loops.addAll(
                    chain
                            ? loops(handler, loop, phases, direction, apart, Math.min(budget, WOVEN_BUDGET))
                            : List.of(loop));
        }
        for (List<int[]> loop : loops) {
            Direction way = direction.apply(loop.get(0)[0]);
            boolean tooLarge = way == Direction.SCALAR
                    && loop.size() == 1
                    && inTurns(handler, 0, loop.get(0)).size() > 1;
            for (List<int[]> strand :
                    way == Direction.SCALAR && !tooLarge ? Weave.strands(handler, loop) : List.of(loop)) {
                int step = pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).step() + 1;
                IntList ordered = new IntList();
                strand.forEach(component -> ordered.addAll(storesEarly(handler, withinRun, component)));
                int[] values = ordered.toArray();
                Shape shape = way == Direction.SCALAR ? Shape.LOOP : Shape.valueOf(way.name());
                pieces.addAll(tooLarge ? inTurns(handler, step, values) : List.of(new Piece(step, shape, values)));
            }
            stageEnds.add(pieces.size());
        }

        List<Kernel> kernels = splitter.split(pieces);
        List<Stage> stages = new ArrayList<>();
        for (int i = 0; i < stageEnds.size(); i++) {
            int from = i == 0 ? 0 : stageEnds.get(i - 1);
            int[] scalars = pieces.subList(from, stageEnds.get(i)).stream()
                    .flatMapToInt(piece -> IntStream.of(piece.values()))
                    .flatMap(value -> IntStream.of(covered.apply(value)))
                    .toArray();
            List<Kernel> own = kernels.subList(from, stageEnds.get(i));
            stages.add(new Stage(own.get(0).shape() == Shape.LOOP ? List.of(Kernel.woven(own)) : own, scalars));
        }
        return stages;
    }

    /** Gathers neighbouring components of one phase, as many as fit a method. */
    private static List<List<int[]>> loops(
            Handler handler,
            List<int[]> components,
            int[] phases,
            IntFunction<Direction> direction,
            BiPredicate<int[], int[]> apart,
            int budget) {
        List<List<int[]>> loops = new ArrayList<>();
        for (int next = 0; next < components.size(); ) {
            int start = next;
            int first = components.get(start)[0];
            int room = direction.apply(first) == Direction.SCALAR ? budget : Math.min(budget, VECTOR_BUDGET);
            BitSet present = new BitSet();
            for (int size = 0; next < components.size() && phases[components.get(next)[0]] == phases[first]; next++) {
                int[] component = components.get(next);
                for (int value : component) {
                    size += count(handler, value, present);
                }
                if (next > start && (size > room || apart.test(components.get(next - 1), component))) {
                    break;
                }
            }
            loops.add(components.subList(start, next));
        }
        return loops;
    }

    /** The cycles and the single instructions between them, with each write as early as it can be. */
    private static List<int[]> components(Handler handler, Digraph graph, Splitter splitter) {
        int[] outputs = IntStream.range(0, handler.size())
                .filter(value -> handler.get(value).op() == Op.OUTPUT)
                .toArray();
        List<int[]> components = graph.components(outputs);
        int[] places = new int[handler.size()];
        for (int place = 0; place < components.size(); place++) {
            int[] component = components.get(place);
            boolean loneWrite =
                    component.length == 1 && handler.get(component[0]).op().isEffect();
            for (int value : component) {
                places[value] = loneWrite ? latest(graph, value, other -> places[other]) : place;
            }
        }
        return components.stream()
                .filter(component -> splitter.needsPlace(component[0]))
                .sorted(Comparator.comparingInt(component -> places[component[0]]))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The directions take turns, and each instruction joins the first turn of its own that it is ready for. */
    private static int[] phases(
            Handler handler, Digraph graph, List<int[]> components, IntFunction<Direction> direction) {
        int[] phases = new int[handler.size()];
        for (int[] component : components) {
            int earliest = 0;
            for (int value : component) {
                earliest = Math.max(earliest, latest(graph, value, other -> phases[other]));
            }
            // The past of a buffer can be read only once the loop that fills it has ended.
            int phase = handler.get(component[0]).op() == Op.PAST ? earliest + 1 : earliest;
            while (TURNS.get(phase % TURNS.size()) != direction.apply(component[0])) {
                phase++;
            }
            for (int value : component) {
                phases[value] = phase;
            }
        }
        return phases;
    }

    /** Lowering leaves stores at the end, which would keep their values alive across every cut. */
    private static int[] storesEarly(Handler handler, Digraph withinRun, int[] values) {
        if (values.length == 1) {
            return values;
        }
        // The place in the high half, the value in the low.
        long[] keys = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            int value = values[i];
            long place = handler.get(value).op() == Op.STORE
                    ? 2L * latest(withinRun, value, other -> other) + 1
                    : 2L * value;
            keys[i] = place << Integer.SIZE | value;
        }
        Arrays.sort(keys);
        int[] ordered = new int[values.length];
        Arrays.setAll(ordered, i -> (int) keys[i]);
        return ordered;
    }

    private static int latest(Digraph graph, int value, IntUnaryOperator place) {
        int latest = 0;
        for (int edge = 0; edge < graph.degree(value); edge++) {
            latest = Math.max(latest, place.applyAsInt(graph.target(value, edge)));
        }
        return latest;
    }

    /** How many values an instruction brings to a kernel: itself, and those that must be fetched for it. */
    private static int count(Handler handler, int value, BitSet present) {
        int count = 1;
        present.set(value);
        for (int used : handler.get(value).uses()) {
            count += present.get(used) ? 0 : 1;
            present.set(used);
        }
        return count;
    }

    private List<Piece> inTurns(Handler handler, int step, int[] values) {
        List<Piece> pieces = new ArrayList<>();
        BitSet present = new BitSet();
        for (int from = 0, next = 0, size = 0; next < values.length; ) {
            size += count(handler, values[next++], present);
            if (size >= budget || next == values.length) {
                pieces.add(new Piece(step, Shape.ONCE, Arrays.copyOfRange(values, from, next)));
                present.clear();
                from = next;
                size = 0;
            }
        }
        return pieces;
    }
}
