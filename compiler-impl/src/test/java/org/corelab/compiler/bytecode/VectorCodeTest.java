package org.corelab.compiler.bytecode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.corelab.compiler.Cells;
import org.corelab.compiler.Performance;
import org.corelab.compiler.RandomCell;
import org.corelab.compiler.StableCell;
import org.corelab.compiler.optimise.Pass;
import org.corelab.compiler.schedule.Kernel;
import org.corelab.compiler.support.Machinery;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.compile.Mode;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.run.Processor;
import org.corelab.model.source.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Vector code against scalar code. It is run cold here, which is slow but gives the same numbers. */
class VectorCodeTest {
    @Provide
    Arbitrary<String> cells() {
        return Arbitraries.oneOf(
                RandomCell.arbitrary().map(RandomCell::text),
                StableCell.arbitrary().map(StableCell::text),
                StableCell.arbitrary().map(cell -> cell.text().replace("cell C(", "cell C[f64](")));
    }

    private static Bytecode write(String text, Mode mode, int budget) {
        return Bytecode.write(Cells.optimised(text, Pass.of(mode), Cells.FULL), Cells.FULL, budget, Progress.NONE);
    }

    private static List<Kernel.Shape> shapes(Bytecode bytecode) {
        return bytecode.schedule().vectorAudio().stream()
                .map(stage -> stage.kernels().get(0).shape())
                .distinct()
                .toList();
    }

    @Property(seed = "30", tries = 1000)
    void neitherBlocksNorTheChangeToVectorsAlterABit(
            @ForAll("cells") String text, @ForAll Mode mode, @ForAll boolean small, @ForAll int seed) {
        Bytecode bytecode = write(text, mode, small ? 9 : Bytecode.USUAL_BUDGET);
        for (Kernel.Shape shape : List.of(Kernel.Shape.ALONG, Kernel.Shape.ACROSS)) {
            Statistics.label(shape.name())
                    .collect(shapes(bytecode).contains(shape))
                    .coverage(seen -> seen.check(true).count(count -> count > 40));
        }
        Loaded loaded = bytecode.link();
        Routine[] vector = loaded.loadVectorAudio();
        assertThat(vector).hasSameSizeAs(bytecode.schedule().vectorAudio());
        Random random = new Random(seed);
        Processor changing = loaded.newProcessor(() -> random.nextInt(4) == 0 ? new Routine[0] : vector);
        assertThat(Performance.of(changing, seed, 1)).isEqualTo(Performance.of(loaded.newProcessor(), seed, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Tanh(x * k)                                                                       | ALONG
                    Band[copies=6](x, 1000 * k, 2)                                                    | ACROSS LOOP
                    Svf(x, 100 * k, 1) + Svf(x, 200, 2) * 0.5 + Svf(x, 300, 3) - Svf(x, 400, 4)       | ACROSS LOOP
                    Svf(x, 1000 * Exp(Sin(Phase(2))), 2)                                              | LOOP ALONG
                    Saturate(Saturate(Svf(x, 1000, 2), 0.5), k)                                       | ''
                    """)
    void findsWhatThereIsToFind(String expression, String expected) {
        String text = StableCell.PARTS + "cell C(audio x, event k = 1) -> (audio y) { y = " + expression + " }";
        assertThat(shapes(write(text, Mode.TUNED, Bytecode.USUAL_BUDGET)).stream()
                        .map(Enum::name)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void aChainOfFiltersIsWovenAndSoundsTheSameInAnyBlocks() {
        String text = StableCell.PARTS + "cell C(audio x, event k) -> (audio y, event e[allowAudio]) { y = "
                + "Allpass(".repeat(14) + "x" + ", k / 9)".repeat(14) + "; e = Router(y > 0, x) }";
        Bytecode bytecode = write(text, Mode.EXACT, Bytecode.USUAL_BUDGET);
        assertThat(bytecode.schedule().audio())
                .singleElement()
                .satisfies(stage -> assertThat(stage.kernels().get(0).strands()).hasSizeGreaterThan(2));
        assertThat(Performance.of(bytecode.load(), 1, 1))
                .isEqualTo(Performance.of(Cells.compile(text, Cells.INTERPRETED), 1, 2));
    }

    @Test
    void aRunningProcessorChangesOverWhenTheCellIsWarm() {
        assumeTrue(Machinery.ofThisJvm().vectorBytes() > 0);
        String text = StableCell.PARTS
                + "cell C(audio x) -> (audio y) { y = Band[copies=20](x + Z1Fbk(Z1Fbk(Z1Fbk(x))), 500, 2) }";
        CompiledCell cell = Cells.compile(text, CompileOptions.DEFAULT);
        double[][] samples = {Cells.noise(3000)};
        double[] scalar = Cells.render(cell, 48_000, samples[0]);
        Processor processor = cell.newProcessor();
        processor.initialize(48_000);
        processor.process(samples, samples, 0, 1001);
        assertThat(cell.warmUp()).isTrue();
        processor.process(samples, samples, 1001, 3000);
        assertThat(samples[0]).isEqualTo(scalar);
    }
}
