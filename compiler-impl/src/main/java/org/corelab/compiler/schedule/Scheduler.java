package org.corelab.compiler.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.ir.Slot;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.schedule.Kernel.Shape;
import org.corelab.compiler.support.Digraph;
import org.corelab.compiler.support.IntList;

/**
 * Decides which instructions share a kernel. The audio handler is cut between its feedback cycles, so that each part
 * still loops over the block with its state in locals. Only a single cycle too large for a method is cut inside.
 */
public final class Scheduler {
    private final int budget;
    private final List<Slot> slots;
    private final List<Type> buffers = new ArrayList<>();

    private Scheduler(Program program, int budget) {
        this.budget = budget;
        slots = new ArrayList<>(program.slots());
    }

    /** Schedules a program in kernels of at most {@code budget} of its instructions. */
    public static Schedule schedule(Program program, int budget) {
        Scheduler scheduler = new Scheduler(program, budget);
        List<Stage> audio = scheduler.looping(program.audio());
        Stage init = scheduler.once(program.init());
        Stage prepare = scheduler.once(program.prepare());
        List<Stage> events = program.events().stream().map(scheduler::once).toList();
        return new Schedule(List.copyOf(scheduler.slots), List.copyOf(scheduler.buffers), init, prepare, audio, events);
    }

    private Stage once(Handler handler) {
        Splitter splitter = new Splitter(handler, slots, buffers);
        int[] values =
                IntStream.range(0, handler.size()).filter(splitter::needsPlace).toArray();
        List<Stage> stages =
                splitter.split(inTurns(0, storesEarly(handler, Dependencies.withinRun(handler.code()), values)));
        return stages.isEmpty() ? new Stage(List.of()) : stages.get(0);
    }

    private List<Stage> looping(Handler handler) {
        Splitter splitter = new Splitter(handler, slots, buffers);
        Digraph withinRun = Dependencies.withinRun(handler.code());
        List<Piece> pieces = new ArrayList<>();
        IntList open = new IntList();
        for (int[] component : components(handler, splitter)) {
            if (!open.isEmpty() && open.size() + component.length > budget) {
                pieces.add(new Piece(nextStage(pieces), Shape.LOOP, open.toArray()));
                open = new IntList();
            }
            int[] ordered = storesEarly(handler, withinRun, component);
            if (component.length > budget) {
                pieces.addAll(inTurns(nextStage(pieces), ordered));
            } else {
                IntStream.of(ordered).forEach(open::add);
            }
        }
        if (!open.isEmpty()) {
            pieces.add(new Piece(nextStage(pieces), Shape.LOOP, open.toArray()));
        }
        return splitter.split(pieces);
    }

    /** The cycles and the single instructions between them, with each write as early as it can be. */
    private static List<int[]> components(Handler handler, Splitter splitter) {
        Digraph graph = Dependencies.acrossFrames(handler.code());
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
                .toList();
    }

    /** Lowering leaves stores at the end, which would keep their values alive across every cut. */
    private static int[] storesEarly(Handler handler, Digraph withinRun, int[] values) {
        if (values.length == 1) {
            return values;
        }
        ToIntFunction<Integer> place = value ->
                handler.get(value).op() == Op.STORE ? 2 * latest(withinRun, value, other -> other) + 1 : 2 * value;
        return IntStream.of(values)
                .boxed()
                .sorted(Comparator.comparingInt(place))
                .mapToInt(value -> value)
                .toArray();
    }

    private static int latest(Digraph graph, int value, IntUnaryOperator place) {
        int latest = 0;
        for (int edge = 0; edge < graph.degree(value); edge++) {
            latest = Math.max(latest, place.applyAsInt(graph.target(value, edge)));
        }
        return latest;
    }

    private List<Piece> inTurns(int stage, int[] values) {
        List<Piece> pieces = new ArrayList<>();
        for (int from = 0; from < values.length; from += budget) {
            pieces.add(new Piece(
                    stage, Shape.ONCE, Arrays.copyOfRange(values, from, Math.min(values.length, from + budget))));
        }
        return pieces;
    }

    private static int nextStage(List<Piece> pieces) {
        return pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).stage() + 1;
    }
}
