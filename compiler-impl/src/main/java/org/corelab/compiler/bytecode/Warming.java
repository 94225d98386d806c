package org.corelab.compiler.bytecode;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.corelab.compiler.number.Type;
import org.corelab.model.run.Benchmark;
import org.corelab.model.run.Processor;
import org.corelab.model.run.TestSignal;
import org.jspecify.annotations.Nullable;

/** Runs a scratch processor until the JIT has compiled its code. Each method gives up if the thread is interrupted. */
final class Warming {
    /** Short blocks reach the JIT's call counts soonest; odd ones make it see every way through the loops. */
    private static final int[] LENGTHS = {1, 2, 3, 1, 2, 17, 1, 2, 3, 1, 2, 35};
    /** HotSpot's optimising compiler takes a method once it has been called 600 times and has looped 15,000. */
    private static final int CALLS_TO_COMPILE = 1500;

    private static final int SHORT_BLOCK = 24;
    private static final long SLOW_BLOCK_NANOS = 300_000;
    private static final long SETTLED_NANOS = 150_000_000;
    /** Code that still allocates when the JIT has had nothing to do for this long will always do so. */
    private static final long IDLE_NANOS = 1_200_000_000;

    private static final long PATIENCE_NANOS = 30_000_000_000L;
    private static final int CLEAN_ROUNDS = 8;
    private static final int TIMED_BLOCKS = 1000;

    private final Processor processor;
    private final TestSignal noise;
    private final @Nullable CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    private final long start = System.nanoTime();
    private long lastBusy = start;
    private long compiled;

    Warming(Processor processor, Type precision) {
        this.processor = processor;
        noise = new TestSignal(processor.ports(), precision == Type.F64, Benchmark.BLOCK);
        processor.initialize(Benchmark.RATE);
    }

    /** For scalar code. Whole blocks teach the JIT to unroll, but a large cell would spend long in the interpreter. */
    void settle() {
        time(1);
        int frames = time(SHORT_BLOCK) > SLOW_BLOCK_NANOS ? SHORT_BLOCK : Benchmark.BLOCK;
        for (int calls = 0; goesOn(calls < CALLS_TO_COMPILE ? PATIENCE_NANOS : SETTLED_NANOS); calls++) {
            noise.feed(processor, frames);
        }
    }

    /**
     * For vector code. Until it is compiled it is hundreds of times slower than scalar code and allocates every vector,
     * so the end of allocation is the sign that it is ready.
     */
    boolean stopsAllocating() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int clean = 0;
        while (clean < CLEAN_ROUNDS && goesOn(IDLE_NANOS)) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int length : LENGTHS) {
                noise.feed(processor, length);
            }
            clean = before >= 0 && threads.getCurrentThreadAllocatedBytes() == before ? clean + 1 : 0;
        }
        return clean == CLEAN_ROUNDS;
    }

    private boolean goesOn(long idleNanos) {
        if (jit == null || !jit.isCompilationTimeMonitoringSupported()) {
            return false;
        }
        long now = System.nanoTime();
        if (jit.getTotalCompilationTime() > compiled) {
            compiled = jit.getTotalCompilationTime();
            lastBusy = now;
        }
        return !Thread.currentThread().isInterrupted() && now - lastBusy < idleNanos && now - start < PATIENCE_NANOS;
    }

    long bestTime() {
        long best = Long.MAX_VALUE;
        for (int block = 0; block < TIMED_BLOCKS; block++) {
            best = Math.min(best, time(Benchmark.BLOCK));
        }
        return best;
    }

    private long time(int frames) {
        long before = System.nanoTime();
        noise.feed(processor, frames);
        return System.nanoTime() - before;
    }
}
