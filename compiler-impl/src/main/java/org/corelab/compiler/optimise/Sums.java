package org.corelab.compiler.optimise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.corelab.compiler.analysis.Cycles;
import org.corelab.compiler.ir.Code;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Type;

/**
 * Reorders running sums. On a feedback cycle the term that is ready last is added last. A long sum elsewhere is dealt
 * into one partial sum per vector lane. Only one operand of each sum is followed, so the other stays whole.
 */
final class Sums {
    private record Term(int value, boolean negative) {}

    private static final int MOST_TERMS = 32;

    private Sums() {}

    static Handler reorder(Handler audio, int vectorBytes) {
        Cycles cycles = new Cycles(audio);
        int[] uses = audio.useCounts();
        BitSet inner = new BitSet();
        for (int value = 0; value < audio.size(); value++) {
            Instruction in = audio.get(value);
            if (isSum(in)) {
                int left = spine(audio, in);
                Instruction next = audio.get(left);
                if (isSum(next)
                        && uses[left] == 1
                        && next.guard() == in.guard()
                        && (cycles.isOnCycle(value) ? cycles.together(left, value) : !cycles.isOnCycle(left))) {
                    inner.set(left);
                }
            }
        }
        int[] values = new int[audio.size()];
        return audio.rewrite((out, in, index) -> {
            List<Term> terms = isSum(in) && !inner.get(index) ? terms(audio, index, inner) : List.of();
            // Adding and taking away a constant is a way of rounding.
            long constants = terms.stream()
                    .filter(term -> audio.get(term.value()).op() == Op.CONST)
                    .count();
            int lanes = vectorBytes / in.type().bytes();
            Stream<Term> ordered =
                    terms.stream().sorted(Comparator.comparingInt(term -> cycles.ready(term.value(), index)));
            List<Term> renumbered = ordered.map(term -> new Term(values[term.value()], term.negative()))
                    .toList();
            if (constants <= 1 && cycles.isOnCycle(index) && terms.size() >= 3 && terms.size() <= MOST_TERMS) {
                values[index] = sum(out, in.type(), renumbered).value();
            } else if (constants <= 1 && !cycles.isOnCycle(index) && lanes > 1 && terms.size() >= 2 * lanes) {
                values[index] = sum(out, in.type(), dealt(out, in.type(), renumbered, lanes))
                        .value();
            } else {
                values[index] = out.add(in);
            }
            return values[index];
        });
    }

    private static boolean isSum(Instruction in) {
        return (in.op() == Op.ADD || in.op() == Op.SUB) && in.type().isFloat();
    }

    /** The operand through which a running sum goes on. Sharing sorts those of an addition, so the order as written is lost. */
    private static int spine(Handler audio, Instruction sum) {
        Instruction first = audio.get(sum.a());
        boolean swapped = sum.op() == Op.ADD && isSum(audio.get(sum.b())) && !isSum(first) && first.op() != Op.LOAD;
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

    /** One partial sum per lane, then the terms that are left over. */
    private static List<Term> dealt(Code out, Type type, List<Term> terms, int lanes) {
        List<Term> partial = new ArrayList<>(terms.subList(0, lanes));
        int whole = terms.size() / lanes * lanes;
        for (int i = lanes; i < whole; i++) {
            partial.set(i % lanes, sum(out, type, List.of(partial.get(i % lanes), terms.get(i))));
        }
        partial.addAll(terms.subList(whole, terms.size()));
        return partial;
    }

    /** The total is negative only if every term is; and the first term of a sum as written is not. */
    private static Term sum(Code out, Type type, List<Term> terms) {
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
        return total;
    }
}
