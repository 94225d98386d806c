package org.corelab.model.inspect;

import java.util.List;
import org.corelab.model.run.CompiledCell;

/** A cell in the interpreter, with every module's output looked at. It has one processor at a time. */
public interface Watch {
    /** The values that cost time or spoil all that they reach. */
    enum Kind {
        NAN,
        INFINITY,
        DENORMAL
    }

    /**
     * The first module to send a value of one kind.
     *
     * @param frame how many frames had run before it
     */
    record Finding(Kind kind, ModuleRef module, String handler, long frame) {}

    CompiledCell cell();

    /** At most one of each kind, in the order in which they happened since the last initialization. */
    List<Finding> findings();
}
