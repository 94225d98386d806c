package org.corelab.audio.render;

import org.corelab.model.run.CompiledCell;

/** Warms a cell's vector code on another thread, once a render proves long enough to gain from it. */
final class BackgroundWarming implements AutoCloseable {
    private static final long FIRST_LOOK_NANOS = 30_000_000;
    /** About what loading the Vector API and compiling a kernel take. */
    private static final double WORTH_NANOS = 700_000_000;

    private final Thread thread;
    private final long start = System.nanoTime();
    private boolean started;

    BackgroundWarming(CompiledCell cell) {
        thread = new Thread(cell::warmUp, "Corelab warming");
        thread.setDaemon(true);
    }

    void reached(double fraction) {
        long spent = System.nanoTime() - start;
        if (!started && spent > FIRST_LOOK_NANOS && spent * (1 - fraction) > WORTH_NANOS * fraction) {
            started = true;
            thread.start();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
