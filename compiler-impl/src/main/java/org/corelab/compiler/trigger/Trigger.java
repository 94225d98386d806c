package org.corelab.compiler.trigger;

/**
 * When something fires, within one handler. Triggers that are known to be the same are equal.
 *
 * @param flag the IR value that tells at run time
 * @param origin the netlist unit at which it arose
 * @param isOpaque whether it grew too large to analyse, and is known only by its flag
 */
public record Trigger(int diagram, int flag, int origin, boolean isOpaque) {
    public boolean isNever() {
        return diagram == Diagrams.FALSE;
    }

    public boolean isAlways() {
        return diagram == Diagrams.TRUE;
    }
}
