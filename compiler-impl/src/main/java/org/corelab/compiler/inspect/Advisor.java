package org.corelab.compiler.inspect;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.lower.Lowering;
import org.corelab.compiler.netlist.Connections;
import org.corelab.compiler.netlist.Netlist;
import org.corelab.compiler.netlist.Unit;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.trigger.Trigger;
import org.corelab.model.inspect.Inspection.Advice;
import org.corelab.model.inspect.ModuleRef;

/** Finds the first module at which events of unrelated origin meet, and says which macro would keep them apart. */
final class Advisor {
    private final Lowering.Lowered lowered;
    private final Netlist netlist;
    private final Connections connections;
    private final Map<List<Object>, Advice> advice = new LinkedHashMap<>();

    private Advisor(Lowering.Lowered lowered, Connections connections) {
        this.lowered = lowered;
        this.connections = connections;
        netlist = lowered.program().netlist();
    }

    static List<Advice> advise(Lowering.Lowered lowered, Connections connections) {
        Advisor advisor = new Advisor(lowered, connections);
        advisor.chaoticMerges(lowered.program().audio());
        for (Handler handler : lowered.program().events()) {
            advisor.chaoticMerges(handler);
            advisor.mixedClocks(handler);
        }
        return List.copyOf(advisor.advice.values());
    }

    private Map<Integer, Trigger> triggers(Handler handler) {
        return requireNonNull(lowered.triggers().get(handler.name()));
    }

    /** A condition that is new at a merge point is one that no splitting endpoint explains. */
    private void chaoticMerges(Handler handler) {
        Map<Integer, Trigger> triggers = triggers(handler);
        triggers.forEach((unit, trigger) -> {
            List<Integer> inputs = netlist.units().get(unit).triggers().stream()
                    .filter(triggers::containsKey)
                    .toList();
            if (trigger.origin() == unit && handler.get(trigger.flag()).op() == Op.OR && inputs.size() > 1) {
                String problem = "in " + handler.name() + ", " + connections.word(inputs.get(0)) + " and "
                        + connections.word(inputs.get(1))
                        + " fire under unrelated conditions, so what follows needs a run-time "
                        + (trigger.isOpaque() ? "flag" : "check");
                add(Advice.Kind.CHAOTIC_MERGE, unit, problem, remedy(unit, inputs.get(0), inputs.get(1)));
            }
        });
    }

    private void mixedClocks(Handler handler) {
        Set<Integer> onAudio = triggers(lowered.program().audio()).keySet();
        Set<Integer> onEvent = triggers(handler).keySet();
        for (int unit : onEvent) {
            List<Integer> inputs = netlist.units().get(unit).triggers();
            Optional<Integer> clocked =
                    inputs.stream().filter(onAudio::contains).findFirst();
            Optional<Integer> stray = inputs.stream().filter(onEvent::contains).findFirst();
            if (clocked.isPresent()
                    && stray.isPresent()
                    && inputs.stream().noneMatch(input -> onAudio.contains(input) && onEvent.contains(input))) {
                String problem = "it fires on the audio clock through " + connections.word(clocked.get())
                        + ", and between samples in " + handler.name() + " through " + connections.word(stray.get())
                        + ", which steps any state behind it";
                add(Advice.Kind.MIXED_CLOCKS, unit, problem, remedy(unit, clocked.get(), stray.get()));
            }
        }
    }

    private String remedy(int unit, int leading, int other) {
        String both = "(" + connections.word(leading) + ", " + connections.word(other) + ")";
        if (netlist.units().get(unit) instanceof Unit.Compute compute) {
            String prefix = compute.type() == Type.INT ? "I" : "";
            return switch (compute.operation()) {
                case ADD -> prefix + "AddMod" + both;
                case MUL -> prefix + "MulMod" + both;
                default ->
                    prefix + "Latch(" + connections.word(other) + ", " + connections.word(leading) + ") in place of "
                            + connections.word(other);
            };
        }
        return "Latch(" + connections.word(unit) + ", @SR.C) behind it, or another clock that both share";
    }

    private void add(Advice.Kind kind, int unit, String problem, String remedy) {
        ModuleRef module = Connections.of(netlist.sites().get(unit));
        // Once for each place in the text, however often its macro is used.
        advice.putIfAbsent(List.of(kind, module.span()), new Advice(kind, module, problem, remedy));
    }
}
