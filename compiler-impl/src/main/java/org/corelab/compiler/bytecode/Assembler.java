package org.corelab.compiler.bytecode;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DOUBLE;
import static org.objectweb.asm.Opcodes.FADD;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.FLOAT;
import static org.objectweb.asm.Opcodes.F_FULL;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.F_SAME1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INTEGER;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.TOP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.number.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * A method being written: ASM's visitor, with typed locals, constants and the fields of the machine.
 *
 * <p>Every local that lives across a jump gets its type and a value ahead of the first. So all stack map frames are
 * the same, and need not be computed, which would take most of the time of a large build.
 */
final class Assembler {
    static final int MACHINE = 1;
    static final int FROM = 2;
    static final int TO = 3;
    /** A call with three doubles and what lies under them. */
    private static final int DEEPEST_STACK = 12;

    private static final String MACHINE_CLASS = internalName(Machine.class);

    private final MethodVisitor method;
    private final Map<MemoryMap.Region, Map<Type, Integer>> arrays = new EnumMap<>(MemoryMap.Region.class);
    private final Map<Integer, Integer> channels = new HashMap<>();
    private final List<Object> frame = new ArrayList<>(List.of(TOP, MACHINE_CLASS, INTEGER, INTEGER));
    private int nextLocal = TO + 1;
    private boolean framed;

    Assembler(MethodVisitor method) {
        this.method = method;
    }

    static String internalName(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    static String descriptor(Type type) {
        return type == Type.F32 ? "F" : type == Type.F64 ? "D" : "I";
    }

    private static Object verified(Type type) {
        return type == Type.F32 ? FLOAT : type == Type.F64 ? DOUBLE : INTEGER;
    }

    MethodVisitor visitor() {
        return method;
    }

    /** Takes the top of the stack into a new local. */
    int newLocal(Type type) {
        frame.add(verified(type));
        store(type, nextLocal);
        return take(type);
    }

    private int take(Type type) {
        int local = nextLocal;
        nextLocal += type == Type.F64 ? 2 : 1;
        return local;
    }

    int newLocal(String objectClass) {
        frame.add(objectClass);
        storeObject(nextLocal);
        return nextLocal++;
    }

    int zeroLocal(Type type) {
        push(type, 0);
        return newLocal(type);
    }

    /** A local that no frame mentions, for a value whose uses all come before the next jump target. */
    int scratchLocal(Type type) {
        frame.addAll(Collections.nCopies(type == Type.F64 ? 2 : 1, TOP));
        return take(type);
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

    /** Places a jump target, with an empty stack or one value on it. Two targets need an instruction between them. */
    void target(Label label, @Nullable Type onStack) {
        method.visitLabel(label);
        Object[] stack = onStack == null ? new Object[0] : new Object[] {verified(onStack)};
        if (framed) {
            method.visitFrame(onStack == null ? F_SAME : F_SAME1, 0, null, stack.length, stack);
        } else {
            method.visitFrame(F_FULL, frame.size(), frame.toArray(), stack.length, stack);
            framed = true;
        }
    }

    /** Ties what follows to an instruction of the kernel, by way of the line number table. */
    void line(int instruction) {
        Label label = new Label();
        method.visitLabel(label);
        method.visitLineNumber(instruction + 1, label);
    }

    /** Ends the method, and returns a label at its last instruction. */
    Label finish() {
        Label end = new Label();
        method.visitLabel(end);
        op(RETURN);
        method.visitMaxs(DEEPEST_STACK, nextLocal);
        return end;
    }

    void callStatic(Class<?> owner, String name, String descriptor) {
        method.visitMethodInsn(INVOKESTATIC, internalName(owner), name, descriptor, false);
    }

    void field(String name, Class<?> type) {
        loadObject(MACHINE);
        method.visitFieldInsn(GETFIELD, MACHINE_CLASS, name, type.descriptorString());
    }

    /** The local that holds the Java array of an address. Ask for it first ahead of any jump. */
    int array(MemoryMap.Address address) {
        Map<Type, Integer> bank = arrays.computeIfAbsent(address.region(), region -> new EnumMap<>(Type.class));
        Integer local = bank.get(address.type());
        if (local == null) {
            String name = address.type() == Type.F32 ? "floats" : address.type() == Type.F64 ? "doubles" : "ints";
            field(address.region().field(), Bank.class);
            method.visitFieldInsn(GETFIELD, internalName(Bank.class), name, "[" + descriptor(address.type()));
            local = newLocal("[" + descriptor(address.type()));
            bank.put(address.type(), local);
        }
        return local;
    }

    /** The local that holds the samples of an INPUT's or OUTPUT's port. Ask for it first ahead of any jump. */
    int channel(Instruction port) {
        return channels.computeIfAbsent(MemoryMap.channel(port), missing -> {
            field(port.op() == Op.INPUT ? "inputs" : "outputs", Object[].class);
            push(port.target());
            op(AALOAD);
            method.visitTypeInsn(CHECKCAST, "[" + descriptor(port.type()));
            return newLocal("[" + descriptor(port.type()));
        });
    }
}
