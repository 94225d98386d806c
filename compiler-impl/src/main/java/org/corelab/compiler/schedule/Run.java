package org.corelab.compiler.schedule;

import java.util.ArrayList;
import java.util.List;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.support.IntList;

/**
 * Neighbouring instructions that one check of their guard serves.
 *
 * @param end exclusive
 * @param escaping the values that are used after it, and so need a value even when it is skipped
 */
public record Run(int guard, int start, int end, int[] escaping) {
    /** The runs of the instructions from {@code from} up to {@code to}, whose values nothing after them uses. */
    public static List<Run> of(List<Instruction> code, int from, int to) {
        // One place along, so that NONE has a place too.
        int[] lastUse = new int[to + 1];
        for (int value = from; value < to; value++) {
            Instruction in = code.get(value);
            lastUse[in.a() + 1] = value;
            lastUse[in.b() + 1] = value;
            lastUse[in.c() + 1] = value;
        }
        List<Run> runs = new ArrayList<>();
        for (int start = from, end = from + 1; start < to; end++) {
            int guard = code.get(start).guard();
            if (end == to || code.get(end).guard() != guard) {
                IntList escaping = new IntList();
                for (int value = start; guard != Instruction.NONE && value < end; value++) {
                    if (lastUse[value + 1] >= end) {
                        escaping.add(value);
                    }
                }
                runs.add(new Run(guard, start, end, escaping.toArray()));
                start = end;
            }
        }
        return runs;
    }

    public boolean isGuarded() {
        return guard != Instruction.NONE;
    }
}
