package org.corelab.compiler.schedule;

import java.util.ArrayList;
import org.corelab.compiler.ir.Instruction;
import java.util.stream.IntStream;
import java.util.List;
/**
 * Neighbouring instructions that one check of their guard serves.
 *
 * @param end exclusive
 * @param escaping the values that are used after it, and so need a value even when it is skipped
 */
public record Run(int guard, int start, int end, int[] escaping) {
    /** The runs of the instructions from {@code from} up to {@code to}, whose values nothing after them uses. */
public static List<Run> of(List<Instruction> code, int from, int to) {
        int[] lastUse = new int[code.size()];
        for (int value = from; value < to; value++) {
            int user = value;
            code.get(value).forEachUse(used -> lastUse[used] = user);
        }
        List<Run> runs = new ArrayList<>();
        for (int start = from, next = from + 1; start < to; next++) {
            int end = next;
            if (end == to || code.get(end).guard() != code.get(start).guard()) {
                boolean guarded = code.get(start).isGuarded();
                int[] escaping = IntStream.range(start, end).filter(value -> guarded && lastUse[value] >= end).toArray();
                runs.add(new Run(code.get(start).guard(), start, end, escaping));
                start = end;
            }
        }
        return runs;
    }

    public boolean isGuarded() {
        return guard != Instruction.NONE;
    }
}
