package org.corelab.model.run;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.corelab.model.source.Progress;

/** Times a cell on one thread at a time: warm, on noise, in blocks of 256 frames at 48 kHz. */
public final class Benchmark {
    public static final int RATE = 48_000;
    public static final int BLOCK = 256;

    private static final int ROUNDS = 21;
    private static final long ROUND_NANOS = 20_000_000;
    /** Warming ends when this long has passed without a round that was clearly the fastest yet. */
    private static final long SETTLED_NANOS = 700_000_000;

    private static final long LONGEST_WARMING_NANOS = 30_000_000_000L;

    /**
     * The times are in nanoseconds per frame.
     *
     * @param allocatedBytes in all the measured rounds together
     * @param frames how many those rounds had
     * @param vector whether vector code ran
     */
    public record Result(double best, double median, long allocatedBytes, long frames, boolean vector) {}

    private final Runnable block;
    private int blocksPerRound = 1;

    private Benchmark(CompiledCell cell) {
        Processor processor = cell.newProcessor();
        processor.initialize(RATE);
        TestSignal noise = new TestSignal(cell.ports(), cell.isDoublePrecision(), BLOCK);
        block = () -> noise.feed(processor, BLOCK);
    }

    public static Result run(CompiledCell cell, Progress progress) {
        progress.checkpoint("warming up", 0);
        boolean vector = cell.warmUp();
        Benchmark benchmark = new Benchmark(cell);
        benchmark.warm(progress);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] times = new double[ROUNDS];
        long[] allocated = {0};
        for (int i = 0; i < ROUNDS; i++) {
            int round = i;
            progress.checkpoint("timing", round / (double) ROUNDS);
            onAnyCore(round, () -> {
                long before = threads.getCurrentThreadAllocatedBytes();
                times[round] = benchmark.round();
                allocated[0] += threads.getCurrentThreadAllocatedBytes() - before;
            });
        }
        Arrays.sort(times);
        return new Result(
                times[0], times[ROUNDS / 2], allocated[0], (long) ROUNDS * benchmark.blocksPerRound * BLOCK, vector);
    }

    /**
     * Runs one round of a measurement and waits for it. Odd rounds get a new thread, which the system tends to put on
     * another core; cores can differ by half, by design or because they are shared, and the best round should not depend
     * on where the process happened to start.
     */
    public static void onAnyCore(int round, Runnable measure) {
        if (round % 2 == 0) {
            measure.run();
        } else {
            CompletableFuture.runAsync(measure, task -> new Thread(task, "Corelab timing").start())
                    .join();
        }
    }

    private void warm(Progress progress) {
        long start = System.nanoTime();
        long improved = start;
        double best = Double.MAX_VALUE;
        for (long now = start;
                now - improved < SETTLED_NANOS && now - start < LONGEST_WARMING_NANOS;
                now = System.nanoTime()) {
            progress.checkpoint("warming up", (now - improved) / (double) SETTLED_NANOS);
            double time = round();
            blocksPerRound = (int) Math.max(1, Math.min(4.0 * blocksPerRound, ROUND_NANOS / (time * BLOCK)));
            if (time < 0.95 * best) {
                best = time;
                improved = System.nanoTime();
            }
        }
    }

    private double round() {
        long start = System.nanoTime();
        for (int i = 0; i < blocksPerRound; i++) {
            block.run();
        }
        return (System.nanoTime() - start) / ((double) blocksPerRound * BLOCK);
    }
}
