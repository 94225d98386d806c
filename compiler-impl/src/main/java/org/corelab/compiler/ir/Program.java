package org.corelab.compiler.ir;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.corelab.compiler.netlist.Netlist;

/**
 * All handlers of a cell.
 *
 * @param prepare what the audio handler needs that changes only with events; it runs before the first frame after one
 * @param events one per event input
 */
public record Program(
        Netlist netlist, List<Slot> slots, Handler init, Handler prepare, Handler audio, List<Handler> events) {
    public Program {
        slots = List.copyOf(slots);
        events = List.copyOf(events);
    }

    public List<Handler> handlers() {
        return Stream.concat(Stream.of(init, prepare, audio), events.stream()).toList();
    }

    /** With other handlers, in the order of {@link #handlers}. */
    public Program withHandlers(List<Handler> all) {
        return new Program(netlist, slots, all.get(0), all.get(1), all.get(2), all.subList(3, all.size()));
    }

    public Program map(UnaryOperator<Handler> change) {
        return withHandlers(handlers().stream().map(change).toList());
    }

    public Program withAudio(Handler audio) {
        return new Program(netlist, slots, init, prepare, audio, events);
    }

    public Program withPrepare(Handler prepare) {
        return new Program(netlist, slots, init, prepare, audio, events);
    }

    public Program withSlots(List<Slot> slots) {
        return new Program(netlist, slots, init, prepare, audio, events);
    }
}
