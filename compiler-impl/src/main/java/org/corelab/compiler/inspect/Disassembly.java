package org.corelab.compiler.inspect;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.corelab.compiler.bytecode.KernelClass;
import org.corelab.compiler.netlist.Connections;
import org.corelab.model.inspect.HandlerInfo;
import org.corelab.model.inspect.Line;
import org.corelab.model.inspect.ModuleRef;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceMethodVisitor;

/** Reads a generated class back. Its line numbers are the instructions of its kernel. */
final class Disassembly {
    private static final Pattern LINE_NUMBER = Pattern.compile("LINENUMBER (\\d+) .*");
    private static final Pattern PACKAGE = Pattern.compile("\\b(?:[a-z]+/)+|(?<=L)(?:[a-z]+/)+");

    private Disassembly() {}

    static HandlerInfo.Method of(KernelClass written, String role, Connections connections) {
        Textifier printer = new Textifier();
        ClassVisitor onlyRun = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access,
                    String name,
                    String descriptor,
                    @Nullable String signature,
                    String @Nullable [] exceptions) {
                return name.equals("run") ? new TraceMethodVisitor(printer) : null;
            }
        };
        new ClassReader(written.file()).accept(onlyRun, ClassReader.SKIP_FRAMES);
        StringWriter text = new StringWriter();
        printer.print(new PrintWriter(text));
        List<String> all = text.toString().lines().map(String::strip).toList();
        Set<String> targets = all.stream()
                .filter(line -> line.startsWith("IF") || line.startsWith("GOTO"))
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .collect(Collectors.toSet());

        List<Line> lines = new ArrayList<>();
        ModuleRef module = null;
        for (String line : all) {
            Matcher number = LINE_NUMBER.matcher(line);
            if (number.matches()) {
                int value = Integer.parseInt(number.group(1)) - 1;
                module = value < 0
                        ? null
                        : connections.module(written.kernel().code().get(value).origin());
            } else if (targets.contains(line)) {
                lines.add(new Line(line + ":", null));
            } else if (!line.matches("L\\d+|MAX.*")) {
                lines.add(new Line("  " + PACKAGE.matcher(line).replaceAll(""), module));
            }
        }
        return new HandlerInfo.Method(
                written.name().substring(written.name().lastIndexOf('.') + 1), role, written.methodBytes(), lines);
    }
}
