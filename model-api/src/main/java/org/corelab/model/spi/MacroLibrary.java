package org.corelab.model.spi;

import java.util.List;
import org.corelab.model.core.CoreFile;

/** Macros that every file can use without an import. They see each other and the built-in modules. */
public interface MacroLibrary {
    /** The library's files. It is asked on every build, so it should parse them only once. */
    List<CoreFile> files();
}
