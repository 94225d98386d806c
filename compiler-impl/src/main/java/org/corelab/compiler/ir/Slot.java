package org.corelab.compiler.ir;

import java.util.List;
import org.corelab.compiler.elaborate.Site;
import org.corelab.compiler.number.Type;

/**
 * A variable that lasts from one run of a handler to the next. It is zero before initialization.
 *
 * @param origin the netlist unit that it belongs to
 * @param holds the outputs and variables of the structure whose value it is; none for one that the compiler added
 */
public record Slot(Type type, int origin, List<Site> holds) {
    public Slot(Type type, int origin) {
        this(type, origin, List.of());
    }
}
