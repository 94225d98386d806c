package org.corelab.compiler.bind;

/** What may be connected to what. The manual's OBC class is two here, since neither fits the other. */
public enum ConnectionClass {
    SCALAR("a scalar"),
    BOOL("a bool (BoolCtl)"),
    MEMORY("a memory"),
    ARRAY("an array"),
    BUNDLE("a bundle");

    private final String phrase;

    ConnectionClass(String phrase) {
        this.phrase = phrase;
    }

    @Override
    public String toString() {
        return phrase;
    }
}
