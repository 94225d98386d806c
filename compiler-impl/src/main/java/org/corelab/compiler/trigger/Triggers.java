package org.corelab.compiler.trigger;

import static java.util.Objects.requireNonNull;
import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.ir.Code;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Type;

/**
 * The algebra of one handler's triggers. It finds that merged branches are their parent again, that one event implies
 * or excludes another, and emits a run-time flag only for what it cannot decide.
 */
public final class Triggers {
    /**
     * A condition whose diagram has more nodes than this becomes a new unknown. That bounds the work per module, and so
     * keeps chaotic merging linear, at the price of a check that might have been avoidable.
     */
    private static final int LARGEST_DIAGRAM = 24;

    private final Code code;
    private final Diagrams diagrams = new Diagrams();
    private final Map<Integer, Trigger> known = new HashMap<>();
    private final Map<List<Object>, Integer> tests = new HashMap<>();
    private final Trigger never;
    private final Trigger always;

    public Triggers(Code code) {
        this.code = code;
        never = remember(Diagrams.FALSE, code.constant(Type.BOOL, 0), NONE);
        always = remember(Diagrams.TRUE, code.constant(Type.BOOL, 1), NONE);
    }

    public Trigger never() {
        return never;
    }

    public Trigger always() {
        return always;
    }

    /** The events of {@code parent} for which a test, a bool valid during them, comes out as {@code outcome}. */
    public Trigger when(Trigger parent, int test, boolean outcome, int origin) {
        if (code.isConstant(test)) {
            return code.isConstant(test, 1) == outcome ? parent : never;
        }
        // Two modules that make the same comparison of the same values are one unknown.
        Instruction in = code.get(test);
        List<Object> key = List.of(in.op(), in.a(), in.b(), in.target());
        int variable = tests.computeIfAbsent(key, added -> diagrams.newVariable());
        Trigger literal = new Trigger(variable, test, origin, false);
        if (!outcome) {
            int flag = code.at(parent.flag(), origin).emit(Op.NOT, Type.BOOL, test);
            literal = new Trigger(diagrams.not(variable), flag, origin, false);
        }
        return parent.isAlways()
                ? requireNonNull(known.merge(literal.diagram(), literal, (old, fresh) -> old))
                : and(parent, literal, origin);
    }

    public Trigger and(Trigger a, Trigger b, int origin) {
        return combine(diagrams.and(a.diagram(), b.diagram()), Op.AND, origin, a, b);
    }

    public Trigger or(Trigger a, Trigger b, int origin) {
        return combine(diagrams.or(a.diagram(), b.diagram()), Op.OR, origin, a, b);
    }

    public Trigger not(Trigger a, int origin) {
        return combine(diagrams.not(a.diagram()), Op.NOT, origin, a);
    }

    public boolean implies(Trigger a, Trigger b) {
        return a.diagram() == b.diagram() || diagrams.and(a.diagram(), b.diagram()) == a.diagram();
    }

    public boolean excludes(Trigger a, Trigger b) {
        return diagrams.and(a.diagram(), b.diagram()) == Diagrams.FALSE;
    }

    private Trigger combine(int diagram, Op op, int origin, Trigger... parts) {
        Trigger same = known.get(diagram);
        if (same != null) {
            return same;
        }
        int[] flags = parts.length == 1 ? new int[] {parts[0].flag()} : new int[] {parts[0].flag(), parts[1].flag()};
        return remember(diagram, code.at(NONE, origin).emit(op, Type.BOOL, flags), origin);
    }

    private Trigger remember(int diagram, int flag, int origin) {
        boolean opaque = diagrams.isLargerThan(diagram, LARGEST_DIAGRAM);
        Trigger trigger = new Trigger(opaque ? diagrams.newVariable() : diagram, flag, origin, opaque);
        known.put(diagram, trigger);
        known.put(trigger.diagram(), trigger);
        return trigger;
    }
}
