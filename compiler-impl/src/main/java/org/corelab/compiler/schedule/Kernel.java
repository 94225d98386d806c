package org.corelab.compiler.schedule;

import java.util.List;
import org.corelab.compiler.ir.Instruction;

/** The code of one generated method. Within it, instructions that share a guard stand together where they can. */
public record Kernel(Shape shape, List<Instruction> code) {
    public enum Shape {
        /** Runs once, with its state in memory. */
        ONCE,
        /** Loops over a block, with its state in locals. */
        LOOP
    }
}
