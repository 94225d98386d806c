package org.corelab.compiler.netlist;

/**
 * What an OBC connection refers to.
 *
 * @param index the unit whose held value chooses the element of an array, or {@link #WHOLE}
 */
public record Location(int storage, int index) {
    public static final int WHOLE = -1;

    public boolean isElement() {
        return index != WHOLE;
    }
}
