package org.corelab.compiler.bytecode;

import java.util.List;

/** Finds the incubating Vector API, loading it on demand where the JVM lets us. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /**
     * {@code --add-modules} works, but makes every start slower and prints a warning. The launcher instead exports the
     * JDK's own way of adding a module late, which its monitoring agent uses too.
     */
    static boolean load() {
        try {
            if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, NAME);
            }
            // All at once: a kind that came later would undo what the JIT had assumed for code that is playing.
            for (String kind : List.of("Float", "Double", "Int")) {
                Class.forName(NAME + "." + kind + "Vector", true, ClassLoader.getPlatformClassLoader());
            }
            return true;
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return false;
        }
    }
}
