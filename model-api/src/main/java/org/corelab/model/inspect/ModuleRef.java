package org.corelab.model.inspect;

import org.corelab.model.source.Span;

/**
 * A module or connection as the user's text shows it.
 *
 * @param path through the macros from the cell down, such as {@code Voice[3]/Lowpass2/lp}
 */
public record ModuleRef(String path, Span span) {
    @Override
    public String toString() {
        return path + " (" + span + ")";
    }
}
