package org.corelab.model.core;

/** What a port carries. Cells have the first two kinds, macros the others. */
public enum PortKind {
    AUDIO("audio"),
    EVENT("event"),
    FLOAT(""),
    INT("int"),
    BOOL("bool"),
    BUNDLE("bundle"),
    MEM("mem"),
    INT_MEM("int mem"),
    ARRAY("array"),
    INT_ARRAY("int array");

    private final String keywords;

    PortKind(String keywords) {
        this.keywords = keywords;
    }

    /** The words ahead of the port's name. */
    public String keywords() {
        return keywords;
    }

    public boolean isForCells() {
        return this == AUDIO || this == EVENT;
    }
}
