package org.corelab.model.inspect;

import java.util.List;

/**
 * What the modules of a cell cost on each frame. The copies of a macro count together, under {@code Name[*]}.
 *
 * @param modules dearest first
 * @param macros each with all that is inside it, in the order of their paths
 */
public record Cost(double total, List<Share> modules, List<Share> macros) {
    /** The part of one module or macro, in the unit of the total. */
    public record Share(ModuleRef module, double amount) {}

    public Cost {
        modules = List.copyOf(modules);
        macros = List.copyOf(macros);
    }
}
