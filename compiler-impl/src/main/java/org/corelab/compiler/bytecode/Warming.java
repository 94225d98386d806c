package org.corelab.compiler.bytecode;

import org.corelab.model.run.Benchmark;
import java.util.function.IntConsumer;
import java.lang.management.ManagementFactory;
import org.corelab.model.run.Processor;
import org.corelab.model.run.TestSignal;
import org.corelab.compiler.number.Type;
import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;

/**
 * Runs vector code on a scratch processor until the JIT has compiled it. Before that it is hundreds of times slower
 * than scalar code and allocates every vector, so the end of allocation is the sign that it is ready.
 */
final class Warming {
    /** Code that still allocates when the JIT has had nothing to do for this long will always do so. */
private static final long IDLE_NANOS = 1_500_000_000;

private static final long PATIENCE_NANOS = 60_000_000_000L;
    private static final int BLOCK = 256;
    /** Short blocks reach the JIT's call counts soonest; odd ones make it see every way through the loops. */
    private static final int[] LENGTHS = {1, 2, 3, 1, 2, 17, 1, 2, 3, 1, 2, 35};

    private static final int CLEAN_ROUNDS = 8;
    private static final int TIMED_BLOCKS = 2000;

    
    private final IntConsumer process;

    private Warming(Processor processor, Type precision) {
        
        TestSignal noise = new TestSignal(processor.ports(), precision == Type.F64, BLOCK);
        processor.initialize(Benchmark.RATE);
        process = frames -> noise.feed(processor, frames);
    }

    /** Whether the vector code came to allocate nothing and, unless {@code anyway}, is the faster. */
    static boolean run(Processor vector, Processor scalar, Type precision, boolean anyway) {
        Warming wide = new Warming(vector, precision);
        Warming narrow = new Warming(scalar, precision);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
if (jit == null || !jit.isCompilationTimeMonitoringSupported()) {
 return false;
}
long start = System.nanoTime();
long busy = start;
long compiled = 0;
for (int clean = 0; clean < CLEAN_ROUNDS; ) {
 long now = System.nanoTime();
 if (jit.getTotalCompilationTime() > compiled) {
 compiled = jit.getTotalCompilationTime();
 busy = now;
 }
 if (Thread.currentThread().isInterrupted() || now - busy > IDLE_NANOS || now - start > PATIENCE_NANOS) {
 return false;
 }
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int length : LENGTHS) {
                wide.process.accept(length);
            }
            clean = before >= 0 && threads.getCurrentThreadAllocatedBytes() == before ? clean + 1 : 0;
            if (!anyway) {
                narrow.process.accept(BLOCK);
            }
        }
        return anyway || wide.bestTime() < narrow.bestTime();
    }

    private long bestTime() {
        long best = Long.MAX_VALUE;
        for (int block = 0; block < TIMED_BLOCKS; block++) {
            long start = System.nanoTime();
            process.accept(BLOCK);
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }
}
