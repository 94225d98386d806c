package org.corelab.model.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input or output in the header of a macro or cell.
 *
 * @param fallback the default connection of an input, which counts while the input is open; or null
 */
public record Port(
        PortKind kind,
        Name name,
        List<Property> properties,
        @Nullable Expression fallback) {
    public Port {
        properties = List.copyOf(properties);
    }

    public static Port of(PortKind kind, String name) {
        return new Port(kind, Name.of(name), List.of(), null);
    }
}
