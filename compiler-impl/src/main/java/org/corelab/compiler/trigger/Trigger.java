package org.corelab.compiler.trigger;

import java.util.List;

/** When something fires, within one handler. Triggers that are known to be equal are the same object. */
public final class Trigger {
    /** How a trigger first came about. */
    public enum Form {
        NEVER,
        ALWAYS,
        /** A comparison, or whether an input was given a value. */
        TEST,
        NOT,
        AND,
        OR
    }

    private final int diagram;
    private final int flag;
    private final Form form;
    private final List<Trigger> parts;
    private final int origin;
    private final boolean opaque;

    Trigger(int diagram, int flag, Form form, List<Trigger> parts, int origin, boolean opaque) {
        this.diagram = diagram;
        this.flag = flag;
        this.form = form;
        this.parts = parts;
        this.origin = origin;
        this.opaque = opaque;
    }

    int diagram() {
        return diagram;
    }

    /** The IR value that tells at run time. */
    public int flag() {
        return flag;
    }

    public Form form() {
        return form;
    }

    public List<Trigger> parts() {
        return parts;
    }

    /** The netlist unit at which it arose. */
    public int origin() {
        return origin;
    }

    /** Whether it grew too large to analyse, and is known only by its run-time flag. */
    public boolean isOpaque() {
        return opaque;
    }

    public boolean isNever() {
        return form == Form.NEVER;
    }

    public boolean isAlways() {
        return form == Form.ALWAYS;
    }
}
