package org.corelab.compiler.optimise;

import java.util.List;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.support.Machinery;
import org.corelab.model.source.Progress;

/** Runs passes. */
public final class Optimiser {
    private Optimiser() {}

    public static Program optimise(Program lowered, List<Pass> passes, Machinery machinery, Progress progress) {
        Program program = lowered;
        for (int i = 0; i < passes.size(); i++) {
            progress.checkpoint("optimising", i / (double) passes.size());
            program = passes.get(i).apply(program, machinery);
        }
        return program;
    }
}
