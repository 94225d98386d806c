package org.corelab.compiler.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.corelab.compiler.ir.Instruction;

/**
 * The code of one generated method. Within it, instructions that share a guard stand together where they can.
 *
 * @param strands where each strand of the code begins. They share no values, and each runs some frames behind the last
 */
public record Kernel(Shape shape, List<Instruction> code, List<Integer> strands) {
    public enum Shape {
        /** Runs once, with its state in memory. */
        ONCE,
        /** Loops over a block, with its state in locals. */
        LOOP,
        /** Loops over a block, a vector of frames at a time. */
        ALONG,
        /** Loops over a block, with one parallel branch in each lane. */
        ACROSS;

        public boolean isVector() {
            return this == ALONG || this == ACROSS;
        }
    }

    Kernel(Shape shape, List<Instruction> code) {
        this(shape, code, List.of(0));
    }

    /** One loop in place of several that would run one after the other. */
    static Kernel woven(List<Kernel> loops) {
        List<Instruction> code = new ArrayList<>();
        List<Integer> strands = new ArrayList<>();
        for (Kernel loop : loops) {
            int[] places = IntStream.range(
                            code.size(), code.size() + loop.code().size())
                    .toArray();
            strands.add(code.size());
            loop.code().forEach(in -> code.add(in.map(places)));
        }
        return new Kernel(Shape.LOOP, List.copyOf(code), List.copyOf(strands));
    }
}
