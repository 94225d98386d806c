package org.corelab.compiler.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.netlist.Netlist;
import org.corelab.compiler.netlist.Unit;
import org.corelab.compiler.support.Digraph;
import org.corelab.compiler.support.Limits;
import org.corelab.compiler.trigger.Trigger;
import org.corelab.model.run.CellPort;
import org.corelab.model.source.InputException;
import org.corelab.model.source.Progress;

/** Makes the handlers of a netlist. */
public final class Lowering {
    /**
     * The handlers, and what was learnt on the way.
     *
     * @param triggers by handler name, the trigger of each unit that can fire in it
     */
    public record Lowered(Program program, Map<String, Map<Integer, Trigger>> triggers) {}

    private Lowering() {}

    public static Lowered lower(Netlist netlist, Progress progress) throws InputException {
        List<Unit> units = netlist.units();
        Digraph.Builder builder = new Digraph.Builder(units.size());
        List<CellPort> events = netlist.ports().eventInputs();
        BitSet initSources = new BitSet();
        BitSet audioSources = new BitSet();
        int[] eventSources = new int[events.size()];
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            for (int input : unit.triggers()) {
                builder.add(input, i);
            }
            initSources.set(i, unit.triggers().isEmpty() && !(unit instanceof Unit.Clock));
            audioSources.set(i, unit instanceof Unit.Clock || unit instanceof Unit.AudioInput);
            if (unit instanceof Unit.EventInput input) {
                eventSources[input.number()] = i;
            }
        }
        Digraph listeners = builder.build();
        State state = new State(netlist);

        List<HandlerLowering> handlers = new ArrayList<>();
        handlers.add(new HandlerLowering("init", HandlerLowering.Cause.INIT, netlist, state));
        handlers.add(new HandlerLowering("audio", HandlerLowering.Cause.AUDIO, netlist, state));
        events.forEach(port ->
                handlers.add(new HandlerLowering("event:" + port.name(), HandlerLowering.Cause.EVENT, netlist, state)));
        long size = 0;
        for (int i = 0; i < handlers.size(); i++) {
            BitSet sources = i == 0 ? initSources : i == 1 ? audioSources : new BitSet();
            if (i > 1) {
                sources.set(eventSources[i - 2]);
            }
            size += handlers.get(i).follow(sources, listeners, progress);
            if (size > Limits.HANDLER_SIZE) {
                throw new InputException(
                        netlist.sites().get(eventSources[Math.max(0, i - 2)]).span(),
                        "with this input's, the handlers hold more than the limit of "
                                + Limits.count(Limits.HANDLER_SIZE)
                                + " modules; a Latch or a modulation macro would stop its events from reaching so many");
            }
        }

        // Only now is it known which values anybody will want later.
        List<Handler> done = handlers.stream().map(HandlerLowering::finish).toList();
        Map<String, Map<Integer, Trigger>> triggers = new LinkedHashMap<>();
        for (int i = 0; i < done.size(); i++) {
            triggers.put(done.get(i).name(), handlers.get(i).triggers());
        }
        Handler prepare = new Handler("prepare", List.of());
        return new Lowered(
                new Program(netlist, state.slots(), done.get(0), prepare, done.get(1), done.subList(2, done.size())),
                triggers);
    }
}
