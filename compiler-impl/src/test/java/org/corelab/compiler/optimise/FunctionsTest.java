package org.corelab.compiler.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.corelab.compiler.Cells;
import org.corelab.compiler.analysis.Costs;
import org.corelab.compiler.ir.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds that docs/performance.md states, against the JDK's 64-bit functions. */
class FunctionsTest {
    private static final int POINTS = 200_000;

    private static double[] run(String call, double... input) {
        Program program = Cells.optimised(
                "cell C(audio x) -> (audio y) { y = " + call + "(x) }", List.of(Pass.FUNCTIONS), Cells.FULL);
        assertThat(program.audio().code()).noneMatch(in -> Costs.work(in) > 10);
        return Cells.render(Cells.load(program), 48_000, input);
    }

    private static DoubleUnaryOperator truth(String call) {
        return switch (call.replaceFirst("\\[accuracy.*", "")) {
            case "Sin" -> StrictMath::sin;
            case "Cos" -> StrictMath::cos;
            case "Tan" -> StrictMath::tan;
            case "Tanh" -> StrictMath::tanh;
            case "Exp" -> StrictMath::exp;
            case "Log" -> StrictMath::log;
            case "Exp[base=0.1]" -> x -> StrictMath.pow(0.1, x);
            default -> x -> StrictMath.log(x) / StrictMath.log(0.5);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "Sin, 1e-30, 1.5, relative, 2e-7",
        "Sin, 1e-3, 1e5, absolute, 2e-7",
        "Cos, 1e-3, 1e5, absolute, 2e-7",
        "Tan, 1e-30, 1e3, relative, 3e-7",
        "Tanh, 1e-30, 1e30, relative, 4e-7",
        "Exp, 1e-10, 87, relative, 2e-7",
        "Exp[base=0.1], 1e-10, 37, relative, 2e-7",
        "Log, 1e-44, 1e38, relative, 2e-7",
        "Log, 0.5, 2, relative, 2e-7",
        "Log[base=0.5], 1e-44, 1e38, relative, 3e-7",
        "Exp[accuracy=0.00013], 1e-3, 80, relative, 1.3e-4",
        "Exp[accuracy=4e-6], 1e-3, 80, relative, 4e-6",
        "Log[accuracy=0.0005], 0.1, 10, relative, 5e-4",
        "Log[accuracy=1.6e-5], 0.1, 10, relative, 1.6e-5"
    })
    void staysWithinItsBound(String call, double least, double most, String kind, double bound) {
        Random random = new Random(3);
        double[] input = DoubleStream.generate(() -> least * Math.pow(most / least, random.nextDouble()))
                .map(x -> (float) (call.startsWith("Log") || random.nextBoolean() ? x : -x))
                .limit(POINTS)
                .toArray();
        double[] got = run(call, input);
        DoubleUnaryOperator function = truth(call);
        double worst = 0;
        for (int i = 0; i < POINTS; i++) {
            double truth = function.applyAsDouble(input[i]);
            worst = Math.max(
                    worst, Math.abs(got[i] - truth) / (kind.equals("absolute") || truth == 0 ? 1 : Math.abs(truth)));
        }
        assertThat(worst).isLessThanOrEqualTo(bound);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sin", "Cos", "Tan", "Tanh", "Exp", "Log", "Exp[base=0.1]", "Log[base=0.5]"})
    void agreesOnSpecialValues(String call) {
        double[] input = {0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        assertThat(DoubleStream.of(run(call, input)).map(y -> y + 0.0))
                .containsExactly(DoubleStream.of(input)
                        .map(truth(call))
                        .mapToObj(y -> y + 0.0)
                        .toArray(Double[]::new));
    }

    @Test
    void keepsTheEndsOfEachRange() {
        assertThat(run("Exp", 89, -104, 1e30, -1e30))
                .containsExactly(Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY, 0);
        assertThat(run("Exp[base=2]", -3, 10)).containsExactly(0.125, 1024);
        assertThat(run("Log[base=2]", 1, 1024, -1)).containsExactly(0, 10, Double.NaN);
        assertThat(run("Tanh", 20, -20)).containsExactly(1, -1);
        assertThat(DoubleStream.of(run("Sin", 1e7, -3e9, 1e20, 3e38))).allMatch(y -> Math.abs(y) <= 1);
    }
}
