package org.corelab.compiler.optimise;

import static java.util.Objects.requireNonNull;
import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.corelab.compiler.analysis.Cycles;
import org.corelab.compiler.ir.Code;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.ir.Slot;
import org.corelab.compiler.number.Arithmetic;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.optimise.LinearForm.Variable;
import org.corelab.compiler.optimise.LinearForm.Weight;

/**
 * Rewrites the chosen cycles so that each next state is the old one plus a step. Only the step has weights, and they
 * are worked out in 64 bits, so a slow filter loses no accuracy. The states keep their meaning, and events act on them
 * as before.
 */
final class StateSpace {
    /** Whether a single state steps from four frames back, and whether the weights change from frame to frame. */
    record Style(boolean lookAhead, boolean timeVarying) {}

    private final Program program;
    private final Handler audio;
    private final Cycles cycles;
    private final BitSet invariant;
    private final Map<Integer, Style> styles;
    private final Code out = Code.simplifying();
    private final Code prepare;
    private final Formulas wide;
    private final Formulas narrow;
    private final List<Slot> slots;
    private final BitSet stored = new BitSet();
    private final Map<Integer, LinearForm> forms = new HashMap<>();
    private final int[] values;

    StateSpace(Program program, Cycles cycles, BitSet invariant, Map<Integer, Style> styles, boolean fma) {
        this.program = program;
        this.cycles = cycles;
        this.invariant = invariant;
        this.styles = styles;
        audio = program.audio();
        prepare = program.prepare().reopen();
        wide = new Formulas(out, Type.F64, fma);
        narrow = new Formulas(out, Type.F32, fma);
        slots = new ArrayList<>(program.slots());
        values = new int[audio.size()];
        styles.keySet().stream()
                .map(audio::get)
                .filter(in -> in.op() == Op.STORE)
                .forEach(store -> stored.set(store.a()));
    }

    Program build() {
        Handler restated = audio.rewrite(out, (code, in, index) -> {
            Style style = styles.get(index);
            values[index] = style == null || in.op() == Op.STORE ? code.add(in) : member(in, index, style);
            return values[index];
        });
        return program.withPrepare(prepare.build(program.prepare().name()))
                .withAudio(restated)
                .withSlots(slots);
    }

    private int member(Instruction in, int index, Style style) {
        if (in.op() == Op.LOAD) {
            int state = out.add(in);
            forms.put(index, LinearForm.of(new Variable(state, true)));
            return state;
        }
        Formulas own = in.type() == Type.F32 ? narrow : wide;
        Formulas weights = style.timeVarying() ? own : wide;
        LinearForm form = form(audio.get(index), index, weights);
        forms.put(index, form);
        if (!stored.get(index)) {
            // Nothing waits for the outputs any more, so they can stay as they were written.
            return out.add(in);
        }
        return style.lookAhead() && !form.only(true).terms().isEmpty()
                ? lookAhead(form, own)
                : stepped(form, weights, own);
    }

    private LinearForm form(Instruction in, int index, Formulas f) {
        IntPredicate onCycle = operand -> cycles.together(operand, index);
        IntFunction<LinearForm> of = operand -> {
            if (onCycle.test(operand)) {
                return requireNonNull(forms.get(operand));
            }
            return invariant.get(operand)
                    ? LinearForm.constant(f.convert(values[operand]))
                    : LinearForm.of(new Variable(values[operand], false));
        };
        int weight = LinearCycle.weight(in, onCycle);
        LinearForm first;
        if (in.op() == Op.DIV) {
            first = of.apply(in.a()).times(f.divide(f.number(1), f.convert(values[weight])), f);
        } else if (weight != NONE) {
            first = of.apply(weight == in.b() ? in.a() : in.b()).times(f.convert(values[weight]), f);
        } else if (in.op() == Op.FMA) {
            first = LinearForm.of(new Variable(out.emit(Op.MUL, in.type(), values[in.a()], values[in.b()]), false));
        } else {
            first = of.apply(in.a());
        }
        return switch (in.op()) {
            case ADD -> first.plus(of.apply(in.b()), f);
            case SUB -> first.plus(of.apply(in.b()).negated(f), f);
            case FMA -> first.plus(of.apply(in.c()), f);
            case NEG -> first.negated(f);
            case DN_CANCEL -> first.plus(LinearForm.constant(f.number(Arithmetic.dnOffset(in.type()))), f);
            default -> first;
        };
    }

    /** Adds the terms to a value; either may be none. Weights come from one type, and the sum is in another. */
    private static int sum(int start, Map<Variable, Weight> terms, Formulas weights, Formulas f) {
        int sum = start;
        Weight constant = terms.get(Variable.ONE);
        if (constant != null) {
            sum = add(sum, f.convert(constant.total(weights)), f);
        }
        for (Map.Entry<Variable, Weight> term : terms.entrySet()) {
            int value = term.getKey().value();
            if (value != NONE) {
                int weight = f.convert(term.getValue().total(weights));
                sum = sum == NONE ? f.multiply(weight, value) : f.multiplyAdd(weight, value, sum);
            }
        }
        return sum;
    }

    private static int add(int a, int b, Formulas f) {
        return a == NONE ? b : b == NONE ? a : f.add(a, b);
    }

    /** The inputs first, since they are ready early; the small parts among themselves; the whole states once, last. */
    private static int stepped(LinearForm form, Formulas weights, Formulas f) {
        Map<Variable, Weight> wholes = new LinkedHashMap<>();
        Map<Variable, Weight> rests = new LinkedHashMap<>();
        Map<Variable, Weight> beside = new LinkedHashMap<>();
        form.only(true).terms().forEach((state, weight) -> {
            if (weight.whole() != 0) {
                wholes.put(state, new Weight(weight.whole(), NONE));
            }
            if (weight.rest() != NONE) {
                (rests.size() > beside.size() ? beside : rests).put(state, new Weight(0, weight.rest()));
            }
        });
        int inputs = sum(NONE, form.only(false).terms(), weights, f);
        int step = add(sum(inputs, rests, weights, f), sum(NONE, beside, weights, f), f);
        int next = add(step, sum(NONE, wholes, weights, f), f);
        return next == NONE ? f.number(0) : next;
    }

    /**
     * For s[n+1] = a s[n] + u[n]. With w[n] = u[n] + a u[n-1], that is a^4 s[n-3] + w[n] + a^2 w[n-2], and four frames
     * can be under way at once. An event may change a or s, so after each the past is made up anew: all silent but for
     * u[n-1] = s.
     */
    private int lookAhead(LinearForm form, Formulas f) {
        Map.Entry<Variable, Weight> term =
                form.only(true).terms().entrySet().iterator().next();
        int s = term.getKey().value();
        Instruction load = out.get(s);
        prepare.at(NONE, load.origin());
        int state = prepare.load(load.type(), load.target());
        int silence = prepare.constant(load.type(), 0);

        int a = term.getValue().total(wide);
        int square = wide.multiply(a, a);
        int u = stepped(form.only(false), wide, f);
        int w = f.multiplyAdd(f.convert(a), delayed(u, state), u);
        int fed = f.multiplyAdd(f.convert(square), delayed(delayed(w, state), silence), w);
        int old = delayed(delayed(delayed(s, silence), silence), silence);
        return f.add(
                old, f.multiplyAdd(f.convert(wide.subtract(wide.multiply(square, square), wide.number(1))), old, fed));
    }

    /** A value one frame late, which is {@code restart} on the first frame after an event. */
    private int delayed(int value, int restart) {
        Type type = out.get(value).type();
        int slot = slots.size();
        slots.add(new Slot(type, out.get(value).origin()));
        prepare.emit(Instruction.of(Op.STORE, type, restart).withTarget(slot));
        int late = out.load(type, slot);
        out.emit(Instruction.of(Op.STORE, type, value).withTarget(slot));
        return late;
    }
}
