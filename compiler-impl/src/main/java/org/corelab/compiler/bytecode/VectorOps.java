package org.corelab.compiler.bytecode;

import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Arithmetic;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.vector.Species;

/**
 * Writes calls to the Vector API. They are spelt out by name, so Corelab itself builds and runs without that module.
 * Each leaves its result on the operand stack.
 */
final class VectorOps {
    private static final String API = "jdk/incubator/vector/";
    private static final String VECTOR = "L" + API + "Vector;";
    private static final String MASK = "L" + API + "VectorMask;";
    private static final String SPECIES = "L" + API + "VectorSpecies;";

    private final Assembler asm;
    private final Species species;
    private final List<Instruction> code;
    private final IntConsumer pushValue;

    VectorOps(Assembler asm, Species species, List<Instruction> code, IntConsumer pushValue) {
        this.asm = asm;
        this.species = species;
        this.code = code;
        this.pushValue = pushValue;
    }

    static String owner(Type type) {
        return API
                + switch (type) {
                    case BOOL -> "VectorMask";
                    case INT -> "IntVector";
                    case F32 -> "FloatVector";
                    case F64 -> "DoubleVector";
                };
    }

    void write(Instruction in) {
        Type type = in.type();
        Type first = code.get(in.a()).type();
        if (in.op() == Op.SELECT) {
            IntStream.of(in.c(), in.b(), in.a()).forEach(pushValue);
            call(type, "blend", VECTOR + MASK, type);
            return;
        }
        pushValue.accept(in.a());
        switch (in.op()) {
            case ADD, SUB, MUL, DIV, FMA, NEG, ABS, SQRT, AND, OR, NOT -> {
                IntStream.range(1, in.op().arity()).forEach(i -> pushValue.accept(in.operand(i)));
                call(
                        type,
                        in.op().name().toLowerCase(Locale.ROOT),
                        (type == Type.BOOL ? MASK : VECTOR).repeat(in.op().arity() - 1),
                        type);
            }
            case DN_CANCEL -> {
                constant(type, Arithmetic.dnOffset(type));
                call(type, "add", VECTOR, type);
            }
            case LT, LE, EQ -> {
                String test = operator(in.op().name(), "Comparison");
                pushValue.accept(in.b());
                call(first, "compare", test + VECTOR, Type.BOOL);
            }
            case BIT_NOT -> call(type, "not", "", type);
            case BIT_AND -> lanewise("AND", "Associative", in.b());
            case BIT_OR -> lanewise("OR", "Associative", in.b());
            case BIT_XOR -> lanewise("XOR", "Associative", in.b());
            case SHIFT_LEFT -> lanewise("LSHL", "Binary", in.b());
            case SHIFT_RIGHT -> lanewise("ASHR", "Binary", in.b());
            case BITS -> call(first, type == Type.INT ? "reinterpretAsInts" : "reinterpretAsFloats", "", type);
            case CONVERT -> {
                String conversion = operator("I2F", "Conversion");
                asm.push(0);
                asm.visitor()
                        .visitMethodInsn(
                                INVOKEVIRTUAL, API + "Vector", "convert", "(" + conversion + "I)" + VECTOR, false);
                asm.visitor().visitTypeInsn(CHECKCAST, owner(type));
            }
            default -> throw new IllegalArgumentException(in.op() + " has no vector form");
        }
    }

    private void lanewise(String name, String kind, int operand) {
        operator(name, kind);
        pushValue.accept(operand);
        call(Type.INT, "lanewise", "L" + API + "VectorOperators$Binary;" + VECTOR, Type.INT);
    }

    private String operator(String name, String kind) {
        String descriptor = "L" + API + "VectorOperators$" + kind + ";";
        asm.visitor().visitFieldInsn(GETSTATIC, API + "VectorOperators", name, descriptor);
        return descriptor;
    }

    private void call(Type receiver, String name, String parameters, Type result) {
        asm.visitor()
                .visitMethodInsn(
                        INVOKEVIRTUAL, owner(receiver), name, "(" + parameters + ")L" + owner(result) + ";", false);
    }

    private void make(Type type, String name, String parameters, Runnable arguments) {
        asm.visitor()
                .visitFieldInsn(
                        GETSTATIC,
                        owner(type),
                        "SPECIES_" + species.lanes() * species.floats().bytes() * 8,
                        SPECIES);
        arguments.run();
        asm.visitor()
                .visitMethodInsn(
                        INVOKESTATIC, owner(type), name, "(" + SPECIES + parameters + ")L" + owner(type) + ";", false);
    }

    void constant(Type type, double value) {
        broadcast(type, () -> asm.push(type, value));
    }

    void broadcast(Type type, Runnable scalar) {
        make(type, "broadcast", Assembler.descriptor(type), scalar);
    }

    void load(Type type, Runnable arrayAndIndex) {
        make(type, "fromArray", "[" + Assembler.descriptor(type) + "I", arrayAndIndex);
    }

    /** Stores the vector on top of the stack. */
    void store(Type type, Runnable arrayAndIndex) {
        arrayAndIndex.run();
        asm.visitor()
                .visitMethodInsn(
                        INVOKEVIRTUAL, owner(type), "intoArray", "([" + Assembler.descriptor(type) + "I)V", false);
    }

    /** Makes a mask of the zeros and ones on top of the stack. */
    void toMask() {
        String test = operator("GT", "Comparison");
        constant(species.floats(), 0);
        call(species.floats(), "compare", test + VECTOR, Type.BOOL);
    }

    void fromMask(int mask) {
        constant(species.floats(), 0);
        constant(species.floats(), 1);
        pushValue.accept(mask);
        call(species.floats(), "blend", VECTOR + MASK, species.floats());
    }
}
