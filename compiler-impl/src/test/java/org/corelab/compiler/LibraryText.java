package org.corelab.compiler;

import java.util.List;
import org.corelab.model.core.CoreFile;
import org.corelab.model.spi.MacroLibrary;
import org.openide.util.lookup.ServiceProvider;

/** Serves the standard library's text to these tests. */
@ServiceProvider(service = MacroLibrary.class)
public final class LibraryText implements MacroLibrary {
    private final List<CoreFile> files = Cells.resources("library").stream()
            .map(file -> Cells.load(file).file())
            .toList();

    @Override
    public List<CoreFile> files() {
        return files;
    }
}
