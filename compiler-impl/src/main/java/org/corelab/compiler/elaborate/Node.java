package org.corelab.compiler.elaborate;

import org.corelab.compiler.bind.Element;
import org.corelab.compiler.bind.Part;
import org.jspecify.annotations.Nullable;

/** One element of the expanded cell, with its connections. Compared by identity. */
public final class Node {
    private final int id;
    private final Part part;
    private final Instance instance;
    private final @Nullable Outlet[] sources;
    private Instance wiring;

    Node(int id, Part part, Instance instance) {
        this.id = id;
        this.part = part;
        this.instance = instance;
        sources = new Outlet[part.sources().size()];
        wiring = instance;
    }

    public int id() {
        return id;
    }

    public Element element() {
        return part.element();
    }

    public String label() {
        return part.label();
    }

    public Instance instance() {
        return instance;
    }

    public Site site() {
        return new Site(instance, part.label(), part.span(), part.statement());
    }

    public Outlet outlet(int port) {
        return new Outlet(this, port);
    }

    public int inputs() {
        return sources.length;
    }

    /** What feeds an input, or null if it is open. */
    public @Nullable Outlet source(int input) {
        return sources[input];
    }

    public void connect(int input, @Nullable Outlet source) {
        sources[input] = source;
    }

    /** Connects its one input by a wire that runs in another structure: the caller's, or a bus definition's. */
    void connectFrom(Instance structure, Outlet source) {
        wiring = structure;
        sources[0] = source;
    }

    /** The structure in which the wires to its inputs run. */
    public Instance wiring() {
        return wiring;
    }

    private boolean isCalledInput() {
        return element() instanceof Element.MacroPort && !wiring.equals(instance);
    }

    /** Where the user made the connections to its inputs. */
    public Site inputSite() {
        return isCalledInput() ? new Site(wiring, instance.label(), instance.span()) : site();
    }

    /** An input, in the words of a message. */
    public String describeInput(int input) {
        if (element() instanceof Element.MacroPort port) {
            return (port.input() ? "input '" : "output '") + label() + "' of '" + instance.label() + "'";
        }
        if (element() instanceof Element.CellEdge) {
            return "output '" + label() + "'";
        }
        return inputs() == 1 ? "'" + label() + "'" : "input '" + part.inlets().get(input) + "' of '" + label() + "'";
    }
}
