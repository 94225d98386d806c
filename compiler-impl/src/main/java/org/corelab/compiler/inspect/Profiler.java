package org.corelab.compiler.inspect;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.corelab.compiler.analysis.Costs;
import org.corelab.compiler.analysis.Cycles;
import org.corelab.compiler.bytecode.Bytecode;
import org.corelab.compiler.bytecode.BytecodeProcessor;
import org.corelab.compiler.bytecode.Loaded;
import org.corelab.compiler.elaborate.Instance;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.schedule.Scheduler;
import org.corelab.compiler.schedule.Stage;
import org.corelab.model.inspect.Profile;
import org.corelab.model.run.Benchmark;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.run.TestSignal;
import org.corelab.model.source.Progress;

/**
 * Measures what each module costs. A clock cannot be read between two instructions that take a nanosecond together,
 * so it works in three steps. Each loop of the real code is timed as it is. Its time is divided among its feedback
 * cycles and feed-forward runs as they take when each is compiled and timed alone. Only within one of those does the
 * model of {@link Costs} decide.
 */
final class Profiler {
    private static final int MOST_PARTS = 200;
    private static final int REPEATS = 16;
    private static final long ROUND_NANOS = 10_000_000;
    private static final long SETTLED_NANOS = 600_000_000;
    private static final long LONGEST_NANOS = 20_000_000_000L;
    /** Every instruction gets a little, so that a loop that only copies has an owner too. */
    private static final double LEAST_WEIGHT = 0.05;

    private Profiler() {}

    static Profile profile(Program program, Bytecode bytecode, Loaded loaded, Progress progress) {
        Handler audio = program.audio();
        CompiledCell cell = loaded.cell(program.netlist().name());
        Benchmark.Result whole = Benchmark.run(cell, progress);
        List<Stage> real = whole.vector()
                ? bytecode.schedule().vectorAudio()
                : bytecode.schedule().audio();
        double[] realTimes = time(loaded, cell, real.size(), progress);

        Cycles cycles = new Cycles(audio);
        double[] weights = new double[audio.size()];
        Arrays.setAll(weights, value -> LEAST_WEIGHT + Costs.work(audio.get(value)));
        cycles.all()
                .forEach(cycle ->
                        cycles.criticalPath(cycle).forEach(value -> weights[value] += Costs.latency(audio.get(value))));

        Bytecode parted = Bytecode.write(
                program,
                budget -> Scheduler.inParts(program, budget, parting(program)),
                Bytecode.USUAL_BUDGET,
                progress);
        List<Stage> parts = parted.schedule().audio();
        double[] alone = divide(parts, time(parted.link(), cell, parts.size(), progress), weights);
        double[] shares = divide(real, realTimes, alone);
        return new Profile(whole.best(), Costing.of(program, value -> shares[value]));
    }

    /** Parts at each cycle, each dear operation and each change of macro; in a large cell, less often. */
    private static BiPredicate<int[], int[]> parting(Program program) {
        Handler audio = program.audio();
        int least = audio.size() / MOST_PARTS;
        Predicate<int[]> single = component -> component.length > 2 || Costs.work(audio.get(component[0])) > 2;
        Function<int[], Instance> macro = component -> program.netlist()
                .sites()
                .get(audio.get(component[0]).origin())
                .visible()
                .instance();
        int[] gathered = {0};
        return (before, after) -> {
            gathered[0] += before.length;
            boolean apart = gathered[0] > least
                    && (single.test(before)
                            || single.test(after)
                            || !macro.apply(before).equals(macro.apply(after)));
            gathered[0] = apart ? 0 : gathered[0];
            return apart;
        };
    }

    /** Gives each stage's time to its instructions, in proportion to their weights. */
    private static double[] divide(List<Stage> stages, double[] times, double[] weights) {
        double[] shares = new double[weights.length];
        for (int i = 0; i < stages.size(); i++) {
            int[] covered = stages.get(i).covered();
            double total =
                    IntStream.of(covered).mapToDouble(value -> weights[value]).sum();
            for (int value : covered) {
                shares[value] += times[i] * weights[value] / total;
            }
        }
        return shares;
    }

    /** The best time of each stage, once their sum has stopped falling. */
    private static double[] time(Loaded loaded, CompiledCell cell, int stages, Progress progress) {
        BytecodeProcessor processor = loaded.newProcessor();
        TestSignal noise = new TestSignal(cell.ports(), cell.isDoublePrecision(), Benchmark.BLOCK);
        processor.initialize(Benchmark.RATE);
        double[] best = new double[stages];
        double[] times = new double[stages];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        double settled = Double.POSITIVE_INFINITY;
        int round = 0;
        long start = System.nanoTime();
        for (long now = start, improved = start;
                now - improved < SETTLED_NANOS && now - start < LONGEST_NANOS;
                now = System.nanoTime()) {
            progress.checkpoint("profiling", (now - improved) / (double) SETTLED_NANOS);
            Benchmark.onAnyCore(round++, () -> {
                for (long end = System.nanoTime() + ROUND_NANOS; System.nanoTime() < end; ) {
                    noise.feed(processor, Benchmark.BLOCK);
                    processor.timeStages(Benchmark.BLOCK, REPEATS, times);
                    Arrays.setAll(best, stage -> Math.min(best[stage], times[stage]));
                }
            });
            double sum = DoubleStream.of(best).sum();
            if (sum < 0.97 * settled) {
                settled = sum;
                improved = System.nanoTime();
            }
        }
        return best;
    }
}
