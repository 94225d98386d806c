package org.corelab.compiler.ir;

import java.util.BitSet;
import java.util.List;

/**
 * The code that runs for one cause.
 *
 * @param name {@code init}, {@code audio}, {@code event:PORT}, or {@code prepare}
 */
public record Handler(String name, List<Instruction> code) {
    public Handler {
        code = List.copyOf(code);
    }

    public int size() {
        return code.size();
    }

    public Instruction get(int value) {
        return code.get(value);
    }

    /** The targets of all instructions of one kind. */
    public BitSet targets(Op op) {
        BitSet targets = new BitSet();
        for (Instruction instruction : code) {
            if (instruction.op() == op) {
                targets.set(instruction.target());
            }
        }
        return targets;
    }

    public boolean has(Op op) {
        return code.stream().anyMatch(instruction -> instruction.op() == op);
    }

    /** How often each value is used, as an operand or a guard. */
    public int[] useCounts() {
        int[] uses = new int[size()];
        code.forEach(instruction -> instruction.forEachUse(value -> uses[value]++));
        return uses;
    }

    /** Makes one instruction of a handler anew. */
    @FunctionalInterface
    public interface Rule {
        /**
         * Adds what is to stand for an instruction, and returns its value.
         *
         * @param instruction with its uses already renumbered for {@code out}
         * @param index its place in the old handler
         */
        int apply(Code out, Instruction instruction, int index);
    }

    /** A copy made instruction by instruction, in which what the rule adds inherits guard and origin; or this handler, if nothing changed. */
    @SuppressWarnings("ReferenceEquality") // an unchanged instruction is the same object
    public Handler rewrite(Code out, Rule rule) {
        boolean same = true;
        int[] values = new int[size()];
        for (int i = 0; i < size(); i++) {
            Instruction instruction = get(i).map(values);
            out.at(instruction.guard(), instruction.origin());
            values[i] = rule.apply(out, instruction, i);
            same &= values[i] == i && out.get(i) == get(i);
        }
        return same && out.size() == size() ? this : out.build(name);
    }

    /** A copy, to which more can be added. */
    public Code reopen() {
        Code out = Code.simplifying();
        rewrite(out, (code, instruction, index) -> code.add(instruction));
        return out;
    }

    /** Rewrites, folding and sharing as it goes. */
    public Handler rewrite(Rule rule) {
        return rewrite(Code.simplifying(), rule);
    }
}
