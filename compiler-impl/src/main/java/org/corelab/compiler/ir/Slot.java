package org.corelab.compiler.ir;

import org.corelab.compiler.number.Type;

/**
 * A variable that lasts from one run of a handler to the next. It is zero before initialization.
 *
 * @param origin the netlist unit that it belongs to
 */
public record Slot(Type type, int origin) {}
