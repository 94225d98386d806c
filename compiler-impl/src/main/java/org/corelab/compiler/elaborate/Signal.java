package org.corelab.compiler.elaborate;

import java.util.Map;
import org.corelab.compiler.bind.ConnectionClass;
import org.corelab.compiler.bind.Format;
import org.corelab.compiler.number.Type;
import org.jspecify.annotations.Nullable;

/** What an output carries. */
public sealed interface Signal {
    /** The signals that belong to no one class. */
    enum Vague implements Signal {
        /** Nothing is connected, so each input takes its own default. */
        OPEN,
        /** Comes from a fault that has been reported. */
        BROKEN,
        /** Is defined only in terms of itself. Feedback resolution reports the loop. */
        CIRCULAR
    }

    /**
     * A float or an int.
     *
     * @param type null for a QuickConst that has not met an input yet
     */
    record Scalar(@Nullable Type type) implements Signal {}

    record Bool() implements Signal {}

    /** An OBC connection: one variable, or an array. */
    record Memory(Format format, boolean array, boolean readOnly) implements Signal {}

    record Bundle(Map<String, Fiber> fibers) implements Signal {}

    /**
     * A fiber: an input of some Pack.
     *
     * @param pack null for a phantom, which is what conflicting definitions leave
     */
    record Fiber(@Nullable Node pack, int input) {
        static final Fiber PHANTOM = new Fiber(null, 0);
    }

    /** Its class, or null if it is vague. */
    default @Nullable ConnectionClass connectionClass() {
        if (this instanceof Memory memory) {
            return memory.array() ? ConnectionClass.ARRAY : ConnectionClass.MEMORY;
        }
        if (this instanceof Scalar) {
            return ConnectionClass.SCALAR;
        }
        return this instanceof Bool ? ConnectionClass.BOOL : this instanceof Bundle ? ConnectionClass.BUNDLE : null;
    }
}
