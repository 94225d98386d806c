package org.corelab.model.compile;

import java.util.List;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.source.Diagnostic;

/**
 * A build that succeeded.
 *
 * @param diagnostics its warnings and notes
 */
public record Compilation(CompiledCell cell, List<Diagnostic> diagnostics) {
    public Compilation {
        diagnostics = List.copyOf(diagnostics);
    }
}
