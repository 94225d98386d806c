package org.corelab.model.compile;

import java.util.List;
import java.util.Optional;
import org.corelab.model.source.Progress;
import org.jspecify.annotations.Nullable;

/** The choices of one build. Immutable: start from {@link #DEFAULT}. */
public final class CompileOptions {
    /** The file's last cell, tuned, as bytecode. */
    public static final CompileOptions DEFAULT =
            new CompileOptions(null, Mode.TUNED, Engine.BYTECODE, Progress.NONE, List.of());

    private final @Nullable String cell;
    private final Mode mode;
    private final Engine engine;
    private final Progress progress;
    private final List<String> probes;

    private CompileOptions(@Nullable String cell, Mode mode, Engine engine, Progress progress, List<String> probes) {
        this.probes = List.copyOf(probes);
        this.cell = cell;
        this.mode = mode;
        this.engine = engine;
        this.progress = progress;
    }

    /** The name of the cell to build, if not the file's last. */
    public Optional<String> cell() {
        return Optional.ofNullable(cell);
    }

    public Mode mode() {
        return mode;
    }

    public Engine engine() {
        return engine;
    }

    public Progress progress() {
        return progress;
    }

    public List<String> probes() {
        return probes;
    }

    public CompileOptions withCell(@Nullable String cell) {
        return new CompileOptions(cell, mode, engine, progress, probes);
    }

    public CompileOptions withMode(Mode mode) {
        return new CompileOptions(cell, mode, engine, progress, probes);
    }

    public CompileOptions withEngine(Engine engine) {
        return new CompileOptions(cell, mode, engine, progress, probes);
    }

    public CompileOptions withProgress(Progress progress) {
        return new CompileOptions(cell, mode, engine, progress, probes);
    }

    /**
     * Adds an audio output after the cell's own for each of these connections, named by their paths as an inspection
     * lists them. It gives what the connection holds at the end of each frame.
     */
    public CompileOptions withProbes(List<String> probes) {
        return new CompileOptions(cell, mode, engine, progress, probes);
    }
}
