package org.corelab.compiler.ir;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.corelab.compiler.number.Type;

/** A handler being built. It can fold each instruction as it arrives, and share equal ones. */
public final class Code {
    private final boolean fold;
    private final boolean share;
    private Instruction[] code = new Instruction[16];
    private int size;
    /** An open hash table of the values that can be shared, each plus one. Every pass goes through it. */
    private int[] table = new int[32];
    /** The last write to each array; a read from before it cannot be shared. */
    private final Map<Integer, Integer> lastWrites = new HashMap<>();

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
        this.guard = guard != NONE && fold && isConstant(guard, 1) ? NONE : guard;
        this.origin = origin;
        return this;
    }

    public int emit(Op op, Type type, int... operands) {
        return emit(Instruction.of(op, type, operands));
    }

    public int emit(Instruction in) {
        int from = in.origin() == NONE ? origin : in.origin();
        return add(new Instruction(
                in.op(), in.type(), in.a(), in.b(), in.c(), guard, in.target(), in.number(), from, in.lanes()));
    }

    public int constant(Type type, double value) {
        return append(new Instruction(Op.CONST, type, NONE, NONE, NONE, NONE, 0, type.convert(value), origin, 1));
    }

    public int load(Type type, int slot) {
        return append(new Instruction(Op.LOAD, type, NONE, NONE, NONE, NONE, slot, 0, origin, 1));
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
        Instruction in = share && given.a() > given.b() && op.isCommutative()
                ? given.withOperands(given.b(), given.a(), given.c())
                : given;
        if (size == code.length) {
            grow();
        }
        if (op == Op.SET_ELEMENT) {
            lastWrites.put(in.target(), size);
        } else if (isShared(op)) {
            int place = find(in);
            if (table[place] != 0) {
                return table[place] - 1;
            }
            table[place] = size + 1;
        }
        code[size] = in;
        return size++;
    }

    /** Even a verbatim handler has one LOAD per slot; the passes rely on that. */
    private boolean isShared(Op op) {
        return op == Op.LOAD || (share && !op.isEffect());
    }

    /** The place of an equal instruction that is valid wherever this one is, or else a free place for it. */
    private int find(Instruction in) {
        int oldest = in.op() == Op.ELEMENT ? lastWrites.getOrDefault(in.target(), 0) : 0;
        int hash =
                (((in.a() * 92_821 + in.b()) * 92_821 + in.c()) * 92_821 + in.target() + Double.hashCode(in.number()))
                        * 0x9E3779B1;
        int mask = table.length - 1;
        int place = (hash ^ (hash >>> 15)) & mask;
        for (; table[place] != 0; place = (place + 1) & mask) {
            Instruction other = code[table[place] - 1];
            if (table[place] > oldest && other.computes(in) && (!other.isGuarded() || other.guard() == in.guard())) {
                break;
            }
        }
        return place;
    }

    private void grow() {
        code = Arrays.copyOf(code, 4 * size);
        table = new int[8 * size];
        for (int value = 0; value < size; value++) {
            if (isShared(code[value].op())) {
                int place = find(code[value]);
                table[place] = table[place] == 0 ? value + 1 : table[place];
            }
        }
    }

    public Instruction get(int value) {
        return code[value];
    }

    int size() {
        return size;
    }

    public boolean isConstant(int value) {
        return code[value].op() == Op.CONST;
    }

    /** Tells 0 from -0. */
    public boolean isConstant(int value, double number) {
        return isConstant(value) && Double.compare(code[value].number(), number) == 0;
    }

    public Handler build(String name) {
        return new Handler(name, Arrays.asList(code).subList(0, size));
    }
}
