package org.corelab.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.corelab.compiler.optimise.Pass;
import org.corelab.compiler.support.Machinery;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.run.EventList;
import org.corelab.model.run.Processor;

/** The promise of tuned mode: against a 64-bit run it errs at most four times as much as exact mode, or under -120 dB. */
public final class Accuracy {
    private Accuracy() {}

    public static void assertTunedIsAccurate(String text, List<Pass> passes, double rate, double[] input) {
        assertTunedIsAccurate(text, passes, Cells.FULL, rate, input);
    }

    public static void assertTunedIsAccurate(
            String text, List<Pass> passes, Machinery machinery, double rate, double[] input) {
        double[] truth = run(Cells.compile(text.replace("cell C(", "cell C[f64]("), Cells.EXACT), rate, input);
        double exact = error(run(Cells.compile(text, Cells.EXACT), rate, input), truth);
        double tuned = error(run(Cells.load(Cells.optimised(text, passes, machinery)), rate, input), truth);
        double level = error(new double[truth.length], truth);

        assertThat(level).isFinite();
        assertThat(tuned).isLessThanOrEqualTo(Math.max(4 * exact, 1e-6 * level + 1e-15));
    }

    /** Halfway through, the first event input moves. */
    private static double[] run(CompiledCell cell, double rate, double[] input) {
        Processor processor = cell.newProcessor();
        processor.initialize(rate);
        EventList events = new EventList(1);
        events.add(input.length / 2, 0, 0.75);
        double[][] output = new double[1][input.length];
        processor.process(new double[][] {input}, output, 0, input.length, events);
        return output[0];
    }

    private static double error(double[] got, double[] truth) {
        return Math.sqrt(IntStream.range(0, got.length)
                .mapToDouble(i -> Math.pow(got[i] - truth[i], 2))
                .average()
                .orElse(0));
    }
}
