package org.corelab.model.core;

import java.util.List;

/** The outside of a macro or cell: all that stands ahead of its opening brace. */
public record Header(Kind kind, Name name, List<Property> properties, List<Port> inputs, List<Port> outputs) {
    public Header {
        properties = List.copyOf(properties);
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
    }

    /** A macro is used by other structures; a cell is what runs. */
    public enum Kind {
        MACRO,
        CELL
    }
}
