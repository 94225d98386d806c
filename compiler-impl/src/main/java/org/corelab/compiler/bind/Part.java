package org.corelab.compiler.bind;

import java.util.List;
import org.corelab.model.source.Span;

/**
 * One element of a template, and where its inputs come from.
 *
 * @param label the module's, wire's or port's name, for messages
 * @param inlets the names of its inputs, for messages
 * @param statement the name that its statement assigns, which outlasts edits as its position does not; or empty
 * @param fallbackOf the input port whose default connection it belongs to, or {@link #ALWAYS}
 */
public record Part(
        Element element,
        String label,
        List<String> inlets,
        List<Source> sources,
        Span span,
        String statement,
        int fallbackOf) {
    public static final int ALWAYS = -1;

    /** An output of a part of the same template. */
    public record Source(int part, int port) {
        public static final Source OPEN = new Source(-1, 0);

        public boolean isOpen() {
            return part < 0;
        }
    }
}
