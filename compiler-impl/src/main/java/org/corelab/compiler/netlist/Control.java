package org.corelab.compiler.netlist;

import org.corelab.compiler.elaborate.Site;
import org.corelab.compiler.number.Relation;

/** A BoolCtl signal. It has no events and no state of its own. */
public sealed interface Control {
    /** An open input. */
    record Never() implements Control {}

    /** Compares the values that two units of one type hold. */
    record Comparison(Relation relation, int a, int b, Site site) implements Control {}

    /** ES Ctl: true while the unit has an event. */
    record Arrival(int unit) implements Control {}
}
