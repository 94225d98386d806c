package org.corelab.model.core;

import java.util.List;
import org.corelab.model.source.Diagnostic;

/** A file as far as it could be read, and what was wrong with it. */
public record Parsed(CoreFile file, List<Diagnostic> diagnostics) {
    public Parsed {
        diagnostics = List.copyOf(diagnostics);
    }

    /** A file that a program made. */
    public static Parsed of(CoreFile file) {
        return new Parsed(file, List.of());
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
