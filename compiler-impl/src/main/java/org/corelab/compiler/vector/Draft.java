package org.corelab.compiler.vector;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.corelab.compiler.analysis.Dependencies;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.support.Digraph;

/** The audio handler while it is being vectorized. Instructions may use later ones until it is sorted again. */
final class Draft {
    private final List<Instruction> code;
    /** For each instruction, the values of the scalar handler that it stands for. */
    private final List<int[]> covered = new ArrayList<>();

    private final BitSet removed = new BitSet();
    private final List<Mirror> mirrors = new ArrayList<>();

    /** Nothing changes without something being added, so an unchanged size means that it is still sorted. */
    private int sortedSize;

    Draft(Handler audio) {
        code = new ArrayList<>(audio.code());
        sortedSize = code.size();
        IntStream.range(0, code.size()).forEach(value -> covered.add(new int[] {value}));
    }

    List<Instruction> code() {
        return code;
    }

    List<Mirror> mirrors() {
        return mirrors;
    }

    int[] covered(int value) {
        return covered.get(value);
    }

    int add(Instruction instruction, int... scalars) {
        code.add(instruction);
        covered.add(scalars);
        return code.size() - 1;
    }

    void remove(int effect) {
        removed.set(effect);
    }

    /** Puts every value before its uses again, and drops what no effect needs. */
    void sort() {
        if (code.size() == sortedSize) {
            return;
        }
        for (int effect = removed.nextSetBit(0); effect >= 0; effect = removed.nextSetBit(effect + 1)) {
            code.set(effect, Instruction.of(Op.CONST, Type.INT));
        }
        removed.clear();
        Digraph needs = Dependencies.withinRun(code);
        List<int[]> order = needs.components();
        BitSet live = new BitSet();
        for (int i = order.size() - 1; i >= 0; i--) {
            int value = order.get(i)[0];
            if (live.get(value) || code.get(value).op().isEffect()) {
                live.set(value);
                code.get(value).forEachUse(live::set);
            }
        }
        List<Instruction> unsorted = List.copyOf(code);
        List<int[]> scalars = List.copyOf(covered);
        code.clear();
        covered.clear();
        int[] places = new int[unsorted.size()];
        Arrays.fill(places, NONE);
        for (int[] single : order) {
            if (live.get(single[0])) {
                places[single[0]] = add(unsorted.get(single[0]).map(places), scalars.get(single[0]));
            }
        }
        sortedSize = code.size();
    }
}
