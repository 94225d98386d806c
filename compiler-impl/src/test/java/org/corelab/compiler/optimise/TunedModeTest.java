package org.corelab.compiler.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.corelab.compiler.Accuracy;
import org.corelab.compiler.Cells;
import org.corelab.compiler.StableCell;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.number.Type;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.compile.Mode;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.run.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TunedModeTest {
    private static String cell(String expression) {
        return StableCell.PARTS + "cell C(audio x, event k = 1) -> (audio y) { y = " + expression + " }";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Svf(x, 20 * k, 0.5)",
                "Svf(x, 20, 2)",
                "Svf(x, 20 * k, 200)",
                "Svf(x, 20000 * k, 50)",
                "Svf(x, 90000, 2)",
                "High(x, 20 * k, 0.7)",
                "Svf(Svf(x, 20, 0.54), 20, 1.3)",
                "Band[copies=8](x, 20 * k, 30)",
                "Band[copies=8](x, 8000 * k, 100)",
                "Svf(x, 40 * Exp(0.7 * Sin(6.2831853 * Phase(3))), 5)",
                "Svf(x, 30 + 20 * x, 5)",
                "Pole(x, 0.00065 * k)",
                "Pole(x, 0.0009765625)",
                "Leaky(x, 0.9993)",
                "Leaky(x, 0.9990234375)",
                "Leaky(x, -0.9990234375)",
                "Blocker(x, 0.9993)",
                "Blocker(x, 0.9990234375)",
                "Allpass(x, -0.9993)",
                "Allpass(x, 0.9990234375)",
                "Direct(x, -1.998, 0.998001)",
                "Transposed(x, -1.998, 0.998001)",
                "Direct(x, -1.99609375, 0.9970703125)",
                "Transposed(x, -1.99609375, 0.9970703125)",
                "Saturate(x * 0.01, 0.99)",
                "Saturate(x * 8, 0.5)",
                "Ladder(x, 0.00065, 3 * k)",
                "Ladder(x, 0.0009765625, 0.5)",
                "Soft(x, 0.00065, k)",
                "Soft(x, 0.0009765625, 4)"
            })
    void staysAccurateDownTo20HzAt192kHz(String expression) {
        int frames = 192_000;
        double[] low = IntStream.range(0, frames)
                .mapToDouble(n -> (float) (0.3 + 0.5 * Math.sin(2 * Math.PI * 20 * n / frames)))
                .toArray();
        for (double[] input : List.of(Cells.noise(frames), low)) {
            Accuracy.assertTunedIsAccurate(cell(expression), Pass.of(Mode.TUNED), 192_000, input);
        }
    }

    /** The last of them feeds one filter the other's silence, inverted, which would cancel an equal offset. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Svf(x, 1000, 2)",
                "High(x, 5000, 0.7)",
                "Band[copies=4](x, 500, 3)",
                "Pole(x, 0.01)",
                "Leaky(x, 0.9)",
                "Leaky(x, -0.9)",
                "Allpass(x, 0.7)",
                "Direct(x, -1.2, 0.5)",
                "Transposed(x, -1.2, 0.5)",
                "Saturate(x, 0.9)",
                "Ladder(x, 0.2, 2)",
                "Soft(x, 0.2, 1)",
                "x + MulMod(y, 0.9)",
                "MulMod(Z1Fbk(y), 0.9) - Z1Fbk(x)"
            })
    void noStateDecaysIntoDenormals(String expression) {
        Program program = Cells.optimised(cell(expression), Pass.of(Mode.TUNED), Cells.FULL);
        Handler audio = program.audio();
        double[] impulse = new double[200_001];
        impulse[0] = 1;
        for (Instruction store :
                audio.code().stream().filter(in -> in.op() == Op.STORE).toList()) {
            // The same program, with what it stores as its output.
            List<Instruction> code = new ArrayList<>(audio.code());
            code.replaceAll(in -> in.op() == Op.OUTPUT ? Instruction.of(Op.CONST, Type.INT) : in);
            code.add(Instruction.of(Op.OUTPUT, Type.F32, store.a()).withOrigin(store.origin()));
            double[] state =
                    Cells.render(Cells.load(program.withAudio(new Handler(audio.name(), code))), 48_000, impulse);
            assertThat(DoubleStream.of(state)
                            .filter(value -> value != 0 && Math.abs(value) < Float.MIN_NORMAL)
                            .count())
                    .isZero();
            assertThat(Math.abs(state[200_000])).isLessThan(1e-14);
        }
    }

    @Test
    void afterANaNAResetGivesAFreshInstance() {
        CompiledCell cell = Cells.compile(cell("Svf(Pole(x, 0.1), 1000, 2)"), CompileOptions.DEFAULT);
        Processor processor = cell.newProcessor();
        double[][] samples = {{Double.NaN, 0, 0}};
        processor.initialize(48_000);
        processor.process(samples, samples, 0, 3);
        assertThat(samples[0][2]).isNaN();
        samples[0] = Cells.noise(50);
        processor.initialize(48_000);
        processor.process(samples, samples, 0, 50);
        assertThat(samples[0]).isEqualTo(Cells.render(cell, 48_000, Cells.noise(50)));
    }

    @Test
    void oneOutputOnBothInputsIsNotFusedApart() {
        double[] noise = Cells.noise(100);
        String text = "cell C(audio a) -> (audio y) { x = a * 0.1; y = %s }";
        assertThat(Cells.render(Cells.compile(text.formatted("x - x"), CompileOptions.DEFAULT), 48_000, noise))
                .containsOnly(0);
        assertThat(Cells.render(Cells.compile(text.formatted("x + x"), CompileOptions.DEFAULT), 48_000, noise))
                .isEqualTo(
                        DoubleStream.of(noise).map(a -> 2 * ((float) a * 0.1f)).toArray());
    }
}
