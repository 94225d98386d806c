package org.corelab.compiler.export;

import java.util.Optional;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.netlist.Connections;
import org.corelab.compiler.number.Type;
import org.corelab.model.inspect.ModuleRef;
import org.jspecify.annotations.Nullable;

/** What things are called in C. Whatever the user wrote, a name is an identifier of its own and a comment stays one. */
public final class CNames {
    private static final int LONGEST = 40;

    private final Program program;
    private final Connections connections;

    public CNames(Program program, Connections connections) {
        this.program = program;
        this.connections = connections;
    }

    /** Callers add a prefix or a number, so it never meets a keyword or a macro. */
    static String identifier(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^[_0-9]+|_$", "");
        return plain.isEmpty() ? "v" : plain.substring(0, Math.min(LONGEST, plain.length()));
    }

    /** Without the characters that could close the comment, splice its line or make a trigraph. */
    static String comment(String text) {
        return "/* " + text.replaceAll("[^ -~]|[*\\\\?]", "_") + " */";
    }

    static String type(Type type) {
        return switch (type) {
            case BOOL -> "int";
            case INT -> "int32_t";
            case F32 -> "float";
            case F64 -> "double";
        };
    }

    static String number(Type type, double value) {
        if (!type.isFloat()) {
            return value == Integer.MIN_VALUE ? "INT32_MIN" : Integer.toString((int) value);
        }
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NAN" : value > 0 ? "INFINITY" : "-INFINITY";
        }
        return type == Type.F32
                ? Float.toString((float) value).replace('E', 'e') + "f"
                : Double.toString(value).replace('E', 'e');
    }

    String cell() {
        return identifier(program.netlist().name());
    }

    /** A prefix keeps the name of a wire clear of the macros of math.h, such as M_PI_2. */
    String value(int index, int origin, boolean isResult) {
        return (isResult ? connections.wireName(origin) : Optional.<String>empty())
                .map(name -> "v" + index + "_" + identifier(name))
                .orElse("v" + index);
    }

    public String slot(int slot) {
        int origin = program.slots().get(slot).origin();
        return "s" + slot + "_"
                + identifier(connections
                        .wireName(origin)
                        .orElse(program.netlist().sites().get(origin).visible().module()));
    }

    public String storage(int storage) {
        return (program.netlist().storages().get(storage).table() == null ? "array" : "table") + storage;
    }

    boolean isTable(int storage) {
        return program.netlist().storages().get(storage).table() != null;
    }

    @Nullable
    ModuleRef module(int origin) {
        return connections.module(origin);
    }
}
