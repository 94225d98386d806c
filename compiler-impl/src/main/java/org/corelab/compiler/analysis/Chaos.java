package org.corelab.compiler.analysis;

import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;

/** Tells a handler that is mostly run-time triggering. Its time goes into jumps, which tuning arithmetic cannot help. */
public final class Chaos {
    private static final int FLAGS_TOLERATED = 150;
    private static final int INSTRUCTIONS_PER_FLAG = 50;

    private Chaos() {}

    /** Only merges of unrelated events make an OR, however many routers there are. */
    public static boolean rules(Handler handler) {
        int flags = 0;
        for (Instruction in : handler.code()) {
            flags += in.op() == Op.OR ? 1 : 0;
        }
        return flags > FLAGS_TOLERATED && flags * INSTRUCTIONS_PER_FLAG > handler.size();
    }
}
