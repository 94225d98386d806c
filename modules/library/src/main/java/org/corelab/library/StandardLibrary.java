package org.corelab.library;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.corelab.model.core.CoreFile;
import org.corelab.model.core.Parsed;
import org.corelab.model.source.InputException;
import org.corelab.model.source.Origin;
import org.corelab.model.source.SourceText;
import org.corelab.model.spi.MacroLibrary;
import org.corelab.model.text.CoreText;
import org.openide.util.lookup.ServiceProvider;

/** Serves the {@code .core} files of this module. */
@ServiceProvider(service = MacroLibrary.class)
public final class StandardLibrary implements MacroLibrary {
    static final List<String> FILES = List.of("memory.core", "modulation.core");

    private final List<CoreFile> files =
            FILES.stream().map(StandardLibrary::parse).toList();

    @Override
    public List<CoreFile> files() {
        return files;
    }

    private static CoreFile parse(String name) {
        try (InputStream in = requireNonNull(StandardLibrary.class.getResourceAsStream(name), name)) {
            Parsed parsed = CoreText.parse(SourceText.decode(Origin.named("library/" + name), in.readAllBytes()));
            if (parsed.hasErrors()) {
                throw new InputException(parsed.diagnostics());
            }
            return parsed.file();
        } catch (IOException | InputException e) {
            throw new IllegalStateException("the macro library is damaged: " + e.getMessage(), e);
        }
    }
}
