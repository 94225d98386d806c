package org.corelab.compiler.bind;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.corelab.compiler.support.Limits;
import org.corelab.model.core.CoreFile;
import org.corelab.model.core.Item;
import org.corelab.model.core.Parsed;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.Diagnostics;
import org.corelab.model.source.InputException;
import org.corelab.model.source.SourceText;
import org.corelab.model.source.Span;
import org.corelab.model.spi.MacroLibrary;
import org.corelab.model.text.CoreText;

/** Reads a file's imports, and theirs, each once. Files may import each other. */
final class Imports {
    private record Pending(CoreFile file, Namespace namespace) {}

    private final Namespace library;
    private final Diagnostics diagnostics;
    private final Map<Path, Namespace> loaded = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();

    private Imports(Namespace library, Diagnostics diagnostics) {
        this.library = library;
        this.diagnostics = diagnostics;
    }

    static Namespace load(CoreFile main, Collection<? extends MacroLibrary> libraries, Diagnostics diagnostics) {
        Namespace library = new Namespace(null, diagnostics);
        libraries.forEach(provider -> provider.files().forEach(library::declare));
        Imports imports = new Imports(library, diagnostics);
        Namespace namespace = imports.add(main);
        while (!imports.pending.isEmpty()) {
            Pending next = imports.pending.remove();
            next.file().imports().forEach(statement -> imports.follow(statement, next));
        }
        return namespace;
    }

    private Namespace add(CoreFile file) {
        Namespace namespace = new Namespace(library, diagnostics);
        namespace.declare(file);
        Path path = file.origin().path();
        if (path != null) {
            loaded.put(identity(path), namespace);
        }
        pending.add(new Pending(file, namespace));
        return namespace;
    }

    private void follow(Item.Import statement, Pending from) {
        try {
            Path path = from.file().origin().sibling(statement.path());
            Namespace known = loaded.get(identity(path));
            from.namespace().addImport(known != null ? known : read(path));
            return;
        } catch (InputException e) {
            report(e, statement.span(), "this import", diagnostics);
        } catch (InvalidPathException e) {
            diagnostics.error(
                    statement.span(), "'" + statement.path() + "' is not a file name that this system allows");
        }
        from.namespace().loseImport();
    }

    private Namespace read(Path path) throws InputException {
        if (loaded.size() > Limits.IMPORTED_FILES) {
            throw new InputException(
                    path, "past the limit of " + Limits.count(Limits.IMPORTED_FILES) + " imported files");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(path, "this is not a file");
        }
        Parsed parsed = CoreText.parse(SourceText.read(path));
        if (parsed.file().version() > CoreFile.FORMAT_VERSION) {
            throw new InputException(parsed.diagnostics());
        }
        diagnostics.addAll(parsed.diagnostics());
        return add(parsed.file());
    }

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** Reports a fault in another file. One without a line of its own goes on the line that names the file. */
    static void report(InputException fault, Span reference, String what, Diagnostics diagnostics) {
        for (Diagnostic diagnostic : fault.diagnostics()) {
            if (diagnostic.span().line() == 0) {
                diagnostics.error(
                        reference, "cannot load " + what + ": " + diagnostic.span() + ": " + diagnostic.message());
            } else {
                diagnostics.add(diagnostic);
            }
        }
    }
}
