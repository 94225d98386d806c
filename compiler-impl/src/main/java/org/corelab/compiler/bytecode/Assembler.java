package org.corelab.compiler.bytecode;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.FADD;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.HashMap;
import java.util.Map;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Type;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** A method being written: ASM's visitor, with typed locals, constants and the fields of the machine. */
final class Assembler {
    static final int MACHINE = 1;
    static final int FROM = 2;
    static final int TO = 3;

    private static final String MACHINE_CLASS = internalName(Machine.class);

    private final MethodVisitor method;
    private final Map<String, Integer> arrays = new HashMap<>();
    private int nextLocal = TO + 1;

    Assembler(MethodVisitor method) {
        this.method = method;
    }

    static String internalName(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    static String descriptor(Type type) {
        return type == Type.F32 ? "F" : type == Type.F64 ? "D" : "I";
    }

    MethodVisitor visitor() {
        return method;
    }

    int newLocal(Type type) {
        int local = nextLocal;
        nextLocal += type == Type.F64 ? 2 : 1;
        return local;
    }

    void op(int opcode) {
        method.visitInsn(opcode);
    }

    /** The variant of an int instruction for the given type. */
    void op(int intOpcode, Type type) {
        op(variant(intOpcode, type));
    }

    private static int variant(int intOpcode, Type type) {
        return intOpcode + (type == Type.F32 ? FADD - IADD : type == Type.F64 ? DADD - IADD : 0);
    }

    void load(Type type, int local) {
        method.visitVarInsn(variant(ILOAD, type), local);
    }

    void store(Type type, int local) {
        method.visitVarInsn(variant(ISTORE, type), local);
    }

    void loadObject(int local) {
        method.visitVarInsn(ALOAD, local);
    }

    void storeObject(int local) {
        method.visitVarInsn(ASTORE, local);
    }

    void push(int value) {
        if (value >= -1 && value <= 5) {
            op(ICONST_0 + value);
        } else if (value == (short) value) {
            method.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            method.visitLdcInsn(value);
        }
    }

    void push(Type type, double value) {
        if (!type.isFloat()) {
            push((int) value);
        } else if (Double.compare(value, 0) == 0) {
            op(type == Type.F32 ? FCONST_0 : DCONST_0);
        } else if (type == Type.F32) {
            method.visitLdcInsn((float) value);
        } else {
            method.visitLdcInsn(value);
        }
    }

    void addConstant(int value) {
        if (value != 0) {
            push(value);
            op(IADD);
        }
    }

    void jump(int opcode, Label target) {
        method.visitJumpInsn(opcode, target);
    }

    void mark(Label label) {
        method.visitLabel(label);
    }

    /** Ties what follows to an instruction of the kernel, by way of the line number table. */
    void line(int instruction) {
        Label label = new Label();
        mark(label);
        method.visitLineNumber(instruction + 1, label);
    }

    void callStatic(Class<?> owner, String name, String descriptor) {
        method.visitMethodInsn(INVOKESTATIC, internalName(owner), name, descriptor, false);
    }

    void field(String name, Class<?> type) {
        loadObject(MACHINE);
        method.visitFieldInsn(GETFIELD, MACHINE_CLASS, name, type.descriptorString());
    }

    /** The local that holds the Java array of an address. Ask for it first ahead of any branch. */
    int array(MemoryMap.Address address) {
        String name = address.type() == Type.F32 ? "floats" : address.type() == Type.F64 ? "doubles" : "ints";
        return cached(address.region() + name, () -> {
            field(address.region().field(), Bank.class);
            method.visitFieldInsn(GETFIELD, internalName(Bank.class), name, "[" + descriptor(address.type()));
        });
    }

    /** The local that holds the samples of an INPUT's or OUTPUT's port. Ask for it first ahead of any branch. */
    int channel(Instruction port) {
        String name = port.op() == Op.INPUT ? "inputs" : "outputs";
        return cached(name + port.target(), () -> {
            field(name, Object[].class);
            push(port.target());
            op(AALOAD);
            method.visitTypeInsn(CHECKCAST, "[" + descriptor(port.type()));
        });
    }

    private int cached(String key, Runnable fetch) {
        return arrays.computeIfAbsent(key, missing -> {
            fetch.run();
            int local = newLocal(Type.INT);
            storeObject(local);
            return local;
        });
    }
}
