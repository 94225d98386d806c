package org.corelab.compiler.vector;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.corelab.compiler.analysis.Dependencies;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;

/** Turns a chain of one-sample delays outside any feedback, as in a FIR filter, into reads of one buffer's past. */
final class Taps {
    private static final int SHORTEST = 3;

    private Taps() {}

    static void find(Draft draft, Species species, List<Buffer> buffers) {
        List<Instruction> code = draft.code();
        // By the value that is delayed: the LOAD and the STORE of its delay.
        Map<Integer, int[]> delays = new LinkedHashMap<>();
        for (int[] pair : Dependencies.acrossFrames(code).components()) {
            Instruction store = code.get(pair[pair.length - 1]);
            boolean plain = store.op() == Op.STORE
                    && !store.isGuarded()
                    && store.lanes() == 1
                    && store.type() == species.floats();
            if (pair.length == 2 && plain && store.a() != pair[0]) {
                delays.putIfAbsent(store.a(), pair);
            }
        }
        Set<Integer> delayed = delays.values().stream().map(pair -> pair[0]).collect(Collectors.toSet());
        for (int source : delays.keySet()) {
            List<int[]> chain = new ArrayList<>();
            for (int[] next = delays.get(source);
                    next != null && !delayed.contains(source);
                    next = delays.get(next[0])) {
                chain.add(next);
            }
            if (chain.size() >= SHORTEST) {
                replace(draft, source, chain, buffers);
            }
        }
    }

    private static void replace(Draft draft, int source, List<int[]> chain, List<Buffer> buffers) {
        Instruction first = draft.code().get(chain.get(0)[1]);
        int buffer = buffers.size();
        buffers.add(new Buffer(first.type(), 1, chain.size()));
        int put = draft.add(
                Instruction.of(Op.PUT, first.type(), source).withTarget(buffer).withOrigin(first.origin()));
        for (int age = 1; age <= chain.size(); age++) {
            int[] delay = chain.get(age - 1);
            Instruction load = draft.code().get(delay[0]);
            Instruction past = Instruction.of(Op.PAST, load.type(), put)
                    .withTarget(buffer)
                    .withNumber(age)
                    .withOrigin(load.origin());
            draft.code().set(delay[0], past);
            draft.remove(delay[1]);
            draft.mirrors().add(new Mirror(load, past, 0, true));
        }
    }
}
