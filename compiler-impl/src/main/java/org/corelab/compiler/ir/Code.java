package org.corelab.compiler.ir;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.number.Type;
import org.jspecify.annotations.Nullable;

/** A handler being built. It can fold each instruction as it arrives, and share equal ones. */
public final class Code {
    /** An instruction without its origin; a read of an array also counts the writes before it. */
    private record Key(Instruction instruction, int writes) {
        @Override
        public int hashCode() {
            Instruction i = instruction;
            int operands = ((i.a() * 92_821 + i.b()) * 92_821 + i.c()) * 92_821 + i.guard();
            return ((operands * 31 + i.op().hashCode()) * 92_821 + i.target()) * 31
                    + Double.hashCode(i.number())
                    + writes;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Key key)) {
                return false;
            }
            Instruction i = instruction;
            Instruction j = key.instruction;
            return i.op() == j.op()
                    && i.type() == j.type()
                    && i.a() == j.a()
                    && i.b() == j.b()
                    && i.c() == j.c()
                    && i.guard() == j.guard()
                    && i.target() == j.target()
                    && Double.compare(i.number(), j.number()) == 0
                    && writes == key.writes;
        }
    }

    private final boolean fold;
    private final boolean share;
    private final List<Instruction> code = new ArrayList<>();
    private final Map<Key, Integer> known = new HashMap<>();
    private final Map<Integer, Integer> writes = new HashMap<>();
    private int guard = NONE;
    private int origin = NONE;

    public Code(boolean fold, boolean share) {
        this.fold = fold;
        this.share = share;
    }

    public static Code simplifying() {
        return new Code(true, true);
    }

    public static Code verbatim() {
        return new Code(false, false);
    }

    /** Sets the guard and origin of what {@link #emit} adds from now on. */
    public Code at(int guard, int origin) {
        this.guard = guard;
        this.origin = origin;
        return this;
    }

    public int emit(Op op, Type type, int... operands) {
        return emit(Instruction.of(op, type, operands));
    }

    public int emit(Instruction instruction) {
        return add(instruction.withGuard(guard));
    }

    public int constant(Type type, double value) {
        return add(Instruction.of(Op.CONST, type).withNumber(type.convert(value)));
    }

    public int load(Type type, int slot) {
        return add(Instruction.of(Op.LOAD, type).withTarget(slot));
    }

    /** Adds an instruction with its own guard. Returns its value, or NONE for an effect that can never happen. */
    public int add(Instruction given) {
        Instruction instruction = given.origin() == NONE ? given.withOrigin(origin) : given;
        if (fold) {
            if (instruction.isGuarded() && isConstant(instruction.guard())) {
                if (isConstant(instruction.guard(), 0)) {
                    return instruction.op().isEffect() ? NONE : constant(instruction.type(), 0);
                }
                instruction = instruction.withGuard(NONE);
            }
            int simpler = Folding.simplify(this, instruction);
            if (simpler != NONE) {
                return simpler;
            }
        }
        return append(instruction);
    }

    private int append(Instruction given) {
        Op op = given.op();
        Instruction instruction = share && op.isCommutative() && given.a() > given.b()
                ? given.withOperands(given.b(), given.a(), given.c())
                : given;
        if (op == Op.SET_ELEMENT) {
            writes.merge(instruction.target(), 1, Integer::sum);
        }
        // Even a verbatim handler has one LOAD per slot; the passes rely on that.
        if (op == Op.LOAD || (share && !op.isEffect())) {
            int version = op == Op.ELEMENT ? writes.getOrDefault(instruction.target(), 0) : 0;
            Integer same = instruction.isGuarded() ? known.get(new Key(instruction.withGuard(NONE), version)) : null;
            same = same != null ? same : known.putIfAbsent(new Key(instruction, version), code.size());
            if (same != null) {
                return same;
            }
        }
        code.add(instruction);
        return code.size() - 1;
    }

    public Instruction get(int value) {
        return code.get(value);
    }

    public int size() {
        return code.size();
    }

    public boolean isConstant(int value) {
        return get(value).op() == Op.CONST;
    }

    /** Tells 0 from -0. */
    public boolean isConstant(int value, double number) {
        return isConstant(value) && Double.compare(get(value).number(), number) == 0;
    }

    public Handler build(String name) {
        return new Handler(name, code);
    }
}
