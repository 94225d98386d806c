package org.corelab.model.core;

/**
 * How a line of the file was written. It lets printing give back every byte that an edit did not touch.
 *
 * @param before the blank lines, comment lines and indentation ahead of it
 * @param spelling its own text, which is printed for as long as it still means the node that holds it
 * @param after the semicolon, comment and line end behind it
 */
public record Layout(String before, String spelling, String after) {
    /** For a node that a program made: the printer gives it a line of its own. */
    public static final Layout NONE = new Layout("", "", "");

    public boolean isNone() {
        return equals(NONE);
    }
}
