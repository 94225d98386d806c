package org.corelab.model.text;

import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.Span;

/** Abandons the statement or header being parsed. It never leaves the package. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    SyntaxError(Span span, String message) {
        super(message, null, false, false);
        diagnostic = Diagnostic.error(span, message);
    }

    Diagnostic diagnostic() {
        return diagnostic;
    }
}
