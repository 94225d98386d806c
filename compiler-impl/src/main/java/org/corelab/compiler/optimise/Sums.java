package org.corelab.compiler.optimise;

import java.util.ArrayList;
import java.util.BitSet;
import org.corelab.compiler.ir.Code;
import java.util.Collections;
import java.util.Comparator;
import org.corelab.compiler.analysis.Cycles;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import java.util.List;
import org.corelab.compiler.ir.Op;
import java.util.stream.Stream;
import org.corelab.compiler.number.Type;
/**
 * Reorders a running sum on a feedback cycle so that the term that is ready last is added last. What the user put in
 * brackets on the right stays together, since that is how a small difference is kept apart from a large state.
 */
final class Sums {
    private record Term(int value, boolean negative) {}

    private static final int MOST_TERMS = 32;

    private Sums() {}

    static Handler reorder(Handler audio) {
        Cycles cycles = new Cycles(audio);
        int[] uses = audio.useCounts();
        BitSet inner = new BitSet();
        for (int value = 0; value < audio.size(); value++) {
            Instruction in = audio.get(value);
            if (isSum(in) && cycles.isOnCycle(value)) {
                int left = spine(audio, in);
                Instruction next = audio.get(left);
                if (isSum(next) && uses[left] == 1 && next.guard() == in.guard() && cycles.together(left, value)) {
                    inner.set(left);
                }
            }
        }
        int[] values = new int[audio.size()];
        return audio.rewrite((out, in, index) -> {
            List<Term> terms = isSum(in) && !inner.get(index) ? terms(audio, index, inner) : List.of();
            // Adding and taking away a constant is a way of rounding.
            long constants = terms.stream().filter(term -> audio.get(term.value()).op() == Op.CONST).count();
            if (terms.size() < 3 || terms.size() > MOST_TERMS || constants > 1) {
                values[index] = out.add(in);
            } else {
                Stream<Term> sorted = terms.stream().sorted(Comparator.comparingInt(term -> cycles.ready(term.value(), index)));
                values[index] = sum(out, in.type(), sorted.map(term -> new Term(values[term.value()], term.negative())).toList());
            }
            return values[index];
        });
    }

    private static boolean isSum(Instruction in) {
        return (in.op() == Op.ADD || in.op() == Op.SUB) && in.type().isFloat();
    }

    /** The operand that was on the left. Sharing sorts those of an addition, so there it is the one that is a sum. */
    private static int spine(Handler audio, Instruction sum) {
        boolean swapped = sum.op() == Op.ADD && !isSum(audio.get(sum.a())) && audio.get(sum.a()).op() != Op.LOAD;
        return swapped ? sum.b() : sum.a();
    }

    private static List<Term> terms(Handler audio, int root, BitSet inner) {
        List<Term> terms = new ArrayList<>();
        int at = root;
        do {
            Instruction sum = audio.get(at);
            at = spine(audio, sum);
            terms.add(new Term(at == sum.a() ? sum.b() : sum.a(), sum.op() == Op.SUB));
        } while (inner.get(at));
        terms.add(new Term(at, false));
        Collections.reverse(terms);
        return terms;
    }

    /** The first term as written is positive, so the total is too. */
    private static int sum(Code out, Type type, List<Term> terms) {
        Term total = terms.get(0);
        for (Term term : terms.subList(1, terms.size())) {
            if (total.negative() == term.negative()) {
                total = new Term(out.emit(Op.ADD, type, total.value(), term.value()), term.negative());
            } else {
                Term plus = term.negative() ? total : term;
                Term minus = term.negative() ? term : total;
                total = new Term(out.emit(Op.SUB, type, plus.value(), minus.value()), false);
            }
        }
        return total.value();
    }
}
