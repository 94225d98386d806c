package org.corelab.compiler.inspect;

import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.netlist.Connections;
import org.corelab.compiler.netlist.Netlist;

/** Says in words what a bool of a handler stands for. */
final class Conditions {
    /** Of a chaotic condition, this many tests are spelt out. */
    private static final int MOST_TESTS = 8;

    private final Handler handler;
    private final Netlist netlist;
    private final Connections connections;
    private int testsLeft;

    Conditions(Handler handler, Netlist netlist, Connections connections) {
        this.handler = handler;
        this.netlist = netlist;
        this.connections = connections;
    }

    String describe(int flag) {
        testsLeft = MOST_TESTS;
        return text(flag, Op.CONST, 0);
    }

    private String text(int flag, Op within, int depth) {
        if (testsLeft == 0 || depth > 2 * MOST_TESTS) {
            return "...";
        }
        Instruction in = handler.get(flag);
        if (in.op() == Op.AND || in.op() == Op.OR) {
            String both = text(in.a(), in.op(), depth + 1)
                    + (in.op() == Op.AND ? " and " : " or ")
                    + text(in.b(), in.op(), depth + 1);
            return within == Op.CONST || within == in.op() ? both : "(" + both + ")";
        }
        if (in.op() == Op.NOT) {
            return "not (" + text(in.a(), Op.CONST, depth + 1) + ")";
        }
        testsLeft--;
        if (in.op() == Op.GIVEN) {
            return netlist.ports().eventInputs().get(in.target()).name() + " is given a value";
        }
        if (!in.op().isComparison()) {
            return operand(flag);
        }
        boolean turned = handler.get(in.a()).op() == Op.CONST;
        String relation = in.op() == Op.EQ ? " == " : (turned ? " >" : " <") + (in.op() == Op.LE ? "= " : " ");
        return operand(turned ? in.b() : in.a()) + relation + operand(turned ? in.a() : in.b());
    }

    private String operand(int value) {
        Instruction in = handler.get(value);
        if (in.op() == Op.CONST) {
            return in.type().format(in.number());
        }
        if (in.op() == Op.SIGN) {
            return "sign(" + operand(in.a()) + ")";
        }
        // A held value is chosen by the module that reads it, but belongs to the one whose slot it is.
        boolean held = in.op() == Op.SELECT && handler.get(in.c()).op() == Op.LOAD;
        return connections.word(held ? handler.get(in.c()).origin() : in.origin());
    }

    /** Why the compiler could not decide a condition. */
    String reason(int flag) {
        return switch (handler.get(flag).op()) {
            case GIVEN -> "the input has no default, so it may or may not send";
            case OR -> "events that are not the two sides of one split meet here";
            case AND -> "a router passes on only some of a conditional event";
            default -> "a router's comparison depends on run-time values";
        };
    }
}
