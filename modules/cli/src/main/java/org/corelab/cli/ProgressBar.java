package org.corelab.cli;

import java.io.PrintWriter;
import org.corelab.model.source.Progress;

/** Shows long work on a terminal, on one line that it wipes afterwards. Elsewhere it shows nothing. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 30;
    private static final String WIPE = "\r\u001B[K";

    private final PrintWriter err;
    /** Java 17 cannot ask whether standard error is a terminal, so the launcher tells it. */
    private static final boolean TERMINAL = Boolean.getBoolean("corelab.terminal");

    private long due = System.nanoTime() + QUIET_NANOS;
    private boolean shown;

    ProgressBar(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void report(String stage, double fraction) {
        if (TERMINAL && System.nanoTime() - due >= 0) {
            due = System.nanoTime() + REDRAW_NANOS;
            shown = true;
            status(err, line(stage, fraction));
        }
    }

    /** Replaces the terminal's last line. */
    static void status(PrintWriter err, String text) {
        if (TERMINAL) {
            err.print(WIPE + text);
            err.flush();
        }
    }

    static String line(String stage, double fraction) {
        int filled = (int) (fraction * WIDTH);
        return "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + (int) (fraction * 100) + "% " + stage;
    }

    @Override
    public void close() {
        if (shown) {
            status(err, "");
        }
    }
}
