package org.corelab.compiler;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.corelab.compiler.bind.Macro;
import org.corelab.compiler.bind.Templates;
import org.corelab.compiler.elaborate.Buses;
import org.corelab.compiler.elaborate.ConnectionCheck;
import org.corelab.compiler.elaborate.Expander;
import org.corelab.compiler.elaborate.Graph;
import org.corelab.compiler.elaborate.Signals;
import org.corelab.compiler.feedback.Feedback;
import org.corelab.compiler.netlist.Flattener;
import org.corelab.compiler.netlist.Netlist;
import org.corelab.model.core.Parsed;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.Diagnostics;
import org.corelab.model.source.InputException;
import org.corelab.model.source.Progress;
import org.corelab.model.source.Span;
import org.corelab.model.spi.MacroLibrary;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Runs the stages that can find a fault in the user's file, from names to the netlist. */
public final class FrontEnd {
    private final Parsed source;
    private final Progress progress;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Templates templates;

    public FrontEnd(Parsed source, Progress progress) {
        this.source = source;
        this.progress = progress;
        diagnostics.addAll(source.diagnostics());
        templates =
                new Templates(source.file(), Lookup.getDefault().lookupAll(MacroLibrary.class), diagnostics, progress);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics.list();
    }

    /** Checks the named cell, or else all. */
    public void check(Optional<String> name) {
        (name.isPresent() ? choose(name).stream().toList() : templates.cells()).forEach(this::elaborate);
    }

    /** The netlist of the named cell, or else of the last. */
    public Netlist netlist(Optional<String> name) throws InputException {
        Netlist netlist = choose(name).map(this::elaborate).orElse(null);
        if (netlist == null) {
            throw new InputException(diagnostics());
        }
        return netlist;
    }

    private Optional<Macro> choose(Optional<String> name) {
        List<Macro> cells = templates.cells();
        Optional<Macro> chosen = cells.stream()
                .filter(cell -> name.isEmpty() || name.get().equals(cell.name()))
                .reduce((earlier, later) -> later);
        if (chosen.isEmpty() && !source.hasErrors()) {
            String names = cells.stream().map(Macro::name).collect(Collectors.joining(", "));
            diagnostics.error(
                    Span.of(source.file().origin()),
                    cells.isEmpty()
                            ? "this file has no cell to run; one looks like: cell Name(audio x) -> (audio y) { y = x }"
                            : "this file has no cell named '" + name.orElseThrow() + "'; it has " + names);
        }
        return chosen;
    }

    /** Null if the file has any error. Each stage still runs after one, so that all are found at once. */
    private @Nullable Netlist elaborate(Macro cell) {
        if (templates.of(cell) == null) {
            return null;
        }
        Graph graph = Expander.expand(cell, templates, progress);
        progress.checkpoint("checking connections", 0);
        Buses buses = new Buses(graph, diagnostics);
        Signals signals = new Signals(graph, diagnostics);
        ConnectionCheck check = new ConnectionCheck(signals, diagnostics);
        graph.nodes().forEach(check::check);
        progress.checkpoint("resolving feedback", 0);
        Feedback.Resolved resolved = new Feedback(graph, buses, signals, check, diagnostics).resolve();
        progress.checkpoint("ordering modules", 0);
        return diagnostics.hasErrors() ? null : new Flattener(graph, signals).flatten(cell, resolved, diagnostics);
    }
}
