package org.corelab.model.source;

import java.util.Locale;

/** A message to the user about a place in their input. */
public record Diagnostic(Severity severity, Span span, String message) {
    public static Diagnostic error(Span span, String message) {
        return new Diagnostic(Severity.ERROR, span, message);
    }

    public static Diagnostic warning(Span span, String message) {
        return new Diagnostic(Severity.WARNING, span, message);
    }

    public static Diagnostic note(Span span, String message) {
        return new Diagnostic(Severity.NOTE, span, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The form that editors and terminals link: {@code file:line:column: error: message}. */
    @Override
    public String toString() {
        return span + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
