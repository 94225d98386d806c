package org.corelab.compiler.lower;

import static java.util.Objects.requireNonNull;
import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.corelab.compiler.ir.Code;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.netlist.Control;
import org.corelab.compiler.netlist.Location;
import org.corelab.compiler.netlist.Netlist;
import org.corelab.compiler.netlist.Unit;
import org.corelab.compiler.number.Relation;
import org.corelab.compiler.number.TableData;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.support.Digraph;
import org.corelab.compiler.trigger.Trigger;
import org.corelab.compiler.trigger.Triggers;
import org.corelab.model.source.Progress;
import org.jspecify.annotations.Nullable;

/** Follows the events of one cause through the netlist, and writes down what each unit does with them. */
final class HandlerLowering {
    enum Cause {
        INIT,
        AUDIO,
        EVENT
    }

    /**
     * What this run has put in a place.
     *
     * @param value valid while the trigger holds
     * @param latest for a variable that was written more than once, the last write alone
     */
    private record Update(
            Trigger trigger,
            int value,
            int origin,
            @Nullable Update latest) {}

    private static final int UNITS_PER_CHECKPOINT = 4096;

    private final String name;
    private final Cause cause;
    private final Netlist netlist;
    private final State state;
    private final Code code = Code.simplifying();
    private final Triggers triggers = new Triggers(code);
    private final Map<Integer, Update> updates = new LinkedHashMap<>();
    private final Map<Integer, Trigger> fired = new LinkedHashMap<>();
    /** The unit being lowered. */
    private int origin;

    HandlerLowering(String name, Cause cause, Netlist netlist, State state) {
        this.name = name;
        this.cause = cause;
        this.netlist = netlist;
        this.state = state;
    }

    /** Lowers all that the sources can reach, and returns how many units that was. */
    int follow(BitSet sources, Digraph listeners, Progress progress) {
        BitSet reached = sources;
        int count = 0;
        for (origin = reached.nextSetBit(0); origin >= 0; origin = reached.nextSetBit(origin + 1)) {
            if (count++ % UNITS_PER_CHECKPOINT == 0) {
                progress.checkpoint("analysing triggers", origin / (double) listeners.size());
            }
            lower(netlist.units().get(origin));
            for (int i = 0; fired.containsKey(origin) && i < listeners.degree(origin); i++) {
                reached.set(listeners.target(origin, i));
            }
        }
        outputs();
        if (cause == Cause.INIT) {
            updates.forEach((place, update) -> state.initialized(
                    place,
                    update.trigger().isAlways() && code.isConstant(update.value())
                            ? OptionalDouble.of(code.get(update.value()).number())
                            : OptionalDouble.empty()));
        }
        return count;
    }

    Handler finish() {
        updates.forEach((place, update) -> {
            Integer slot = state.slot(place);
            if (slot != null) {
                Type type = code.get(update.value()).type();
                code.at(update.trigger().flag(), update.origin())
                        .emit(Instruction.of(Op.STORE, type, update.value()).withTarget(slot));
            }
        });
        return code.build(name);
    }

    Map<Integer, Trigger> triggers() {
        return fired;
    }

    private void lower(Unit unit) {
        code.at(NONE, origin);
        if (unit instanceof Unit.Compute compute) {
            compute(compute);
        } else if (unit instanceof Unit.Route route) {
            fire(routed(route), sent(route.input()));
        } else if (unit instanceof Unit.Merge merge) {
            merge(merge);
        } else if (unit instanceof Unit.Read read) {
            read(read);
        } else if (unit instanceof Unit.Write write) {
            write(write);
        } else if (unit instanceof Unit.EventInput input) {
            eventInput(input);
        } else if (unit instanceof Unit.AudioInput input && cause == Cause.AUDIO) {
            fire(
                    triggers.always(),
                    code.emit(Instruction.of(Op.INPUT, unit.type()).withTarget(input.number())));
        } else if (unit instanceof Unit.Rate) {
            fire(triggers.always(), code.emit(Op.RATE, unit.type()));
        } else {
            fire(
                    triggers.always(),
                    code.constant(unit.type(), unit instanceof Unit.Constant given ? given.value() : 0));
        }
    }

    private void fire(Trigger trigger, int value) {
        if (!trigger.isNever()) {
            fired.put(origin, trigger);
            updates.put(origin, new Update(trigger, value, origin, null));
        }
    }

    private Trigger trigger(int unit) {
        return fired.getOrDefault(unit, triggers.never());
    }

    private int sent(int unit) {
        return requireNonNull(updates.get(unit)).value();
    }

    private Code during(Trigger trigger) {
        return code.at(trigger.flag(), origin);
    }

    private int held(int unit, Trigger context) {
        return current(unit, netlist.units().get(unit).type(), unit, context);
    }

    /** What a place holds now, given that {@code context} holds. Memory is touched only if that leaves it open. */
    private int current(int place, Type type, int owner, Trigger context) {
        Update update = updates.get(place);
        if (update != null) {
            Update latest = update.latest();
            if (latest != null && triggers.implies(context, latest.trigger())) {
                return latest.value();
            }
            if (triggers.implies(context, update.trigger())) {
                return update.value();
            }
        }
        int before = cause == Cause.INIT ? code.constant(type, 0) : state.before(code, place, type, owner);
        if (update == null || triggers.excludes(context, update.trigger())) {
            return before;
        }
        return during(context).emit(Op.SELECT, type, update.trigger().flag(), update.value(), before);
    }

    private void eventInput(Unit.EventInput input) {
        Trigger trigger = triggers.always();
        if (cause == Cause.INIT
                && netlist.ports()
                        .eventInputs()
                        .get(input.number())
                        .defaultValue()
                        .isEmpty()) {
            int given = code.emit(Instruction.of(Op.GIVEN, Type.BOOL).withTarget(input.number()));
            trigger = triggers.when(trigger, given, true, origin);
        }
        fire(
                trigger,
                during(triggers.always())
                        .emit(Instruction.of(Op.ARGUMENT, input.type()).withTarget(input.number())));
    }

    private void compute(Unit.Compute compute) {
        Trigger trigger = triggers.never();
        for (int input : compute.inputs()) {
            trigger = triggers.or(trigger, trigger(input), origin);
        }
        int[] operands = new int[compute.inputs().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = held(compute.inputs().get(i), trigger);
        }
        int bits = compute.accuracy() == 0 ? 0 : -Math.getExponent(compute.accuracy());
        Instruction instruction = Instruction.of(Op.of(compute.operation()), compute.type(), operands);
        fire(
                trigger,
                during(trigger).emit(instruction.withNumber(compute.base()).withTarget(bits)));
    }

    private Trigger routed(Unit.Route route) {
        Trigger parent = trigger(route.input());
        if (route.control() instanceof Control.Arrival arrival) {
            Trigger sensed = trigger(arrival.unit());
            return triggers.and(parent, route.branch() ? sensed : triggers.not(sensed, origin), origin);
        }
        if (!(route.control() instanceof Control.Comparison comparison)) {
            return route.branch() ? triggers.never() : parent;
        }
        int a = held(comparison.a(), parent);
        int b = held(comparison.b(), parent);
        Relation relation = comparison.relation();
        boolean outcome = route.branch() == (relation != Relation.NE);
        Instruction test = switch (relation) {
            case LT -> Instruction.of(Op.LT, Type.BOOL, a, b);
            case LE -> Instruction.of(Op.LE, Type.BOOL, a, b);
            case GT -> Instruction.of(Op.LT, Type.BOOL, b, a);
            case GE -> Instruction.of(Op.LE, Type.BOOL, b, a);
            case EQ, NE -> Instruction.of(Op.EQ, Type.BOOL, a, b);
        };
        // Ints have no NaN, so a <= b is exactly the opposite of b < a.
        if (test.op() == Op.LE && code.get(a).type() == Type.INT) {
            test = Instruction.of(Op.LT, Type.BOOL, test.b(), test.a());
            outcome = !outcome;
        }
        return triggers.when(parent, during(parent).emit(test), outcome, origin);
    }

    private void merge(Unit.Merge merge) {
        Update merged = null;
        for (int input : merge.inputs()) {
            if (fired.containsKey(input)) {
                merged = override(merged, trigger(input), sent(input), merge.type());
            }
        }
        fire(requireNonNull(merged).trigger(), merged.value());
    }

    /** An event that takes the place of earlier ones whenever it comes. */
    private Update override(@Nullable Update earlier, Trigger trigger, int value, Type type) {
        Update alone = new Update(trigger, value, origin, null);
        if (earlier == null || triggers.implies(earlier.trigger(), trigger)) {
            return alone;
        }
        Trigger either = triggers.or(earlier.trigger(), trigger, origin);
        return new Update(
                either, during(either).emit(Op.SELECT, type, trigger.flag(), value, earlier.value()), origin, alone);
    }

    private void read(Unit.Read read) {
        Trigger trigger = trigger(read.clock());
        Location location = read.location();
        if (!location.isElement()) {
            fire(trigger, current(state.placeOf(location), read.type(), origin, trigger));
            return;
        }
        int index = index(location, trigger);
        TableData table = netlist.storages().get(location.storage()).table();
        fire(
                trigger,
                table != null && code.isConstant(index)
                        ? code.constant(
                                read.type(), table.get((int) code.get(index).number(), read.type()))
                        : during(trigger)
                                .emit(Instruction.of(Op.ELEMENT, read.type(), index)
                                        .withTarget(location.storage())));
    }

    private void write(Unit.Write write) {
        Trigger trigger = trigger(write.value());
        Location location = write.location();
        int value = sent(write.value());
        fired.put(origin, trigger);
        if (location.isElement()) {
            int index = index(location, trigger);
            during(trigger)
                    .emit(Instruction.of(Op.SET_ELEMENT, write.type(), index, value)
                            .withTarget(location.storage()));
        } else {
            int place = state.placeOf(location);
            updates.put(place, override(updates.get(place), trigger, value, write.type()));
        }
    }

    private int index(Location location, Trigger context) {
        int last = netlist.storages().get(location.storage()).size() - 1;
        int index = held(location.index(), context);
        return during(context).emit(Instruction.of(Op.CLIP, Type.INT, index).withTarget(last));
    }

    private void outputs() {
        Type type = netlist.precision();
        for (int port = 0; cause == Cause.AUDIO && port < netlist.audioOutputs().size(); port++) {
            origin = netlist.audioOutputs().get(port).unit();
            int value = held(origin, triggers.always());
            during(triggers.always())
                    .emit(Instruction.of(Op.OUTPUT, type, value).withTarget(port));
        }
        for (int port = 0; port < netlist.eventOutputs().size(); port++) {
            Netlist.Output output = netlist.eventOutputs().get(port);
            origin = output.unit();
            if (fired.containsKey(origin) && (cause != Cause.AUDIO || output.allowAudio())) {
                during(trigger(origin))
                        .emit(Instruction.of(Op.SEND, type, sent(origin)).withTarget(port));
            }
        }
    }
}
