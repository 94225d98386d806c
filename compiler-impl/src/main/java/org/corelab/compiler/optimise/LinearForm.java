package org.corelab.compiler.optimise;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A value as a weighted sum of states and inputs. Weights are themselves values of the handler being built; where they
 * depend only on coefficients, hoisting later moves them out of the loop.
 */
record LinearForm(Map<Variable, Weight> terms) {
    /** A state or an input, by its value in the handler being built; the constant term has neither. */
    record Variable(int value, boolean state) {
        static final Variable ONE = new Variable(NONE, false);
    }

    /**
     * A whole number plus a computed rest. In a slow filter a state's weight on itself is 1 and a tiny rest, and adding
     * the two in 32 bits would round most of the rest away.
     */
    record Weight(int whole, int rest) {
        int total(Formulas f) {
            return rest == NONE ? f.number(whole) : whole == 0 ? rest : f.add(rest, f.number(whole));
        }
    }

    static LinearForm of(Variable variable) {
        return new LinearForm(Map.of(variable, new Weight(1, NONE)));
    }

    static LinearForm constant(int value) {
        return new LinearForm(Map.of(Variable.ONE, new Weight(0, value)));
    }

    LinearForm plus(LinearForm other, Formulas f) {
        Map<Variable, Weight> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((variable, weight) -> sum.merge(variable, weight, (a, b) -> {
            int rest = a.rest() == NONE ? b.rest() : b.rest() == NONE ? a.rest() : f.add(a.rest(), b.rest());
            return new Weight(a.whole() + b.whole(), rest);
        }));
        sum.values().removeIf(weight -> weight.whole() == 0 && weight.rest() == NONE);
        return new LinearForm(sum);
    }

    LinearForm negated(Formulas f) {
        return map(weight -> new Weight(-weight.whole(), weight.rest() == NONE ? NONE : f.negate(weight.rest())));
    }

    LinearForm times(int factor, Formulas f) {
        return map(weight -> new Weight(0, f.multiply(weight.total(f), factor)));
    }

    private LinearForm map(UnaryOperator<Weight> change) {
        Map<Variable, Weight> changed = new LinkedHashMap<>();
        terms.forEach((variable, weight) -> changed.put(variable, change.apply(weight)));
        return new LinearForm(changed);
    }

    LinearForm only(boolean states) {
        Map<Variable, Weight> kept = new LinkedHashMap<>(terms);
        kept.keySet().removeIf(variable -> variable.state() != states);
        return new LinearForm(kept);
    }
}
