package org.corelab.compiler.optimise;

import org.corelab.compiler.ir.Program;

/** The passes, in order. */
public final class Optimiser {
    private Optimiser() {}

    public static Program optimise(Program program) {
        return DeadCode.remove(program);
    }
}
