package org.corelab.model.run;

import java.util.OptionalDouble;

/**
 * An input or output of a compiled cell.
 *
 * @param defaultValue what an event input sends at initialization when it is given nothing
 * @param min the low end of the range that a control should offer; values outside it are not clipped
 * @param unit such as "Hz", or empty
 * @param info one line for the user, or empty
 */
public record CellPort(
        String name,
        boolean audio,
        OptionalDouble defaultValue,
        OptionalDouble min,
        OptionalDouble max,
        String unit,
        String info) {}
