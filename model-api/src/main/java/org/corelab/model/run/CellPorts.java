package org.corelab.model.run;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The ports of a cell, in the order of its header. A {@link Processor} numbers audio ports and event ports
 * separately, each from 0, as the four filtered lists do.
 */
public record CellPorts(List<CellPort> inputs, List<CellPort> outputs) {
    public CellPorts {
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
    }

    public List<CellPort> audioInputs() {
        return inputs.stream().filter(CellPort::audio).toList();
    }

    public List<CellPort> eventInputs() {
        return inputs.stream().filter(port -> !port.audio()).toList();
    }

    public List<CellPort> audioOutputs() {
        return outputs.stream().filter(CellPort::audio).toList();
    }

    public List<CellPort> eventOutputs() {
        return outputs.stream().filter(port -> !port.audio()).toList();
    }

    /** The number of the event input of this name. */
    public OptionalInt eventInput(String name) {
        List<CellPort> events = eventInputs();
        return IntStream.range(0, events.size())
                .filter(i -> events.get(i).name().equals(name))
                .findFirst();
    }
}
