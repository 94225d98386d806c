package org.corelab.compiler.bytecode;

import org.corelab.compiler.vector.Species;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import org.corelab.compiler.schedule.Kernel;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * The class file of one kernel. A class to each keeps every constant pool far below its limit.
 *
 * @param methodBytes the size of the code of its one method
 */
public record KernelClass(String name, Kernel kernel, byte[] file, int methodBytes) {
    static KernelClass write(String simpleName, Kernel kernel, MemoryMap memory, Species species) {
        String name = "org/corelab/generated/" + simpleName;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String[] interfaces = {Assembler.internalName(Routine.class)};
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, name, null, "java/lang/Object", interfaces);

        MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);

        MethodVisitor run =
                writer.visitMethod(ACC_PUBLIC, "run", "(" + Machine.class.descriptorString() + "II)V", null, null);
        if (kernel.shape().isVector()) {
new VectorKernelWriter(new Assembler(run), memory, kernel, species).write();
} else {
new KernelWriter(new Assembler(run), memory, kernel).write();
}
        Label end = new Label();
        run.visitLabel(end);
        run.visitInsn(RETURN);
        run.visitMaxs(0, 0);
        return new KernelClass(name.replace('/', '.'), kernel, writer.toByteArray(), end.getOffset() + 1);
    }
}
