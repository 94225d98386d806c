package org.corelab.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.core.Parsed;
import org.corelab.model.source.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Size is never a reason to crash. The build runs these tests with a small heap and a small stack. */
class LargeCellsTest {
    private static final int LONG = 100_000;

    private static String chain(int length, String link) {
        return IntStream.range(0, length)
                .mapToObj(i -> "v" + (i + 1) + " = " + link.replace("$", "v" + i))
                .collect(Collectors.joining("\n", "cell C(audio v0) -> (audio v" + length + ") {\n", "\n}"));
    }

    private static double[] run(String text, double... input) {
        return Cells.render(Cells.compile(text, Cells.EXACT), 48_000, input);
    }

    @ParameterizedTest
    @CsvSource({"$ + 1, 100002", "$, 2", "Pack(A: $).A, 2", "'AddMod($, 1)', 100002"})
    void aChainOfAHundredThousandStatementsRuns(String link, double expected) {
        assertThat(run(chain(LONG, link), 2)).containsExactly(expected);
    }

    @Test
    void soDoesOneLongExpression() {
        assertThat(run("cell C(audio x) -> (audio y) { y = x" + " + 1".repeat(LONG) + " }", 2))
                .containsExactly(LONG + 2);
    }

    @Test
    void soDoesOneLongLoop() {
        String loop = "cell C(audio x) -> (audio y) { y = Z1Fbk(y)" + " + x".repeat(LONG) + " }";
        assertThat(run(loop, 1, 2)).containsExactly(LONG, 3 * LONG);
    }

    @Test
    void macrosNestToTheLimitAndNoFurther() {
        IntFunction<String> nested = depth -> IntStream.range(1, depth)
                .mapToObj(i -> "macro M" + i + "(x) -> (y) { y = M" + (i + 1) + "(x) }\n")
                .collect(Collectors.joining(
                        "",
                        "",
                        "macro M" + depth + "(x) -> (y) { y = -x }\ncell C(audio x) -> (audio y) { y = M1(x) }"));
        assertThat(run(nested.apply(256), 3)).containsExactly(-3);
        assertThat(Cells.check(nested.apply(20_000))).singleElement().asString().contains("limit of 256 levels");
    }

    @Test
    void aMacroThatUsesItsInputThriceGrowsLinearly() {
        String macro = "macro M(x) -> (y) { y = x * x + x }\n";
        assertThat(Cells.lower(macro + chain(64, "M($)")).program().audio().size())
                .isLessThan(3 * 64);
    }

    @Test
    void aBuildCanBeCancelledAtEveryCheckpoint() {
        Parsed source = Cells.parse(chain(3, "Z1Fbk($)"));
        List<String> stages = new ArrayList<>();
        Cells.compile(source, CompileOptions.DEFAULT.withProgress((stage, fraction) -> stages.add(stage)));
        assertThat(stages).contains("expanding macros", "analysing triggers", "writing bytecode");
        for (String last : Set.copyOf(stages)) {
            Progress impatient = (stage, fraction) -> {
                if (stage.equals(last)) {
                    Thread.currentThread().interrupt();
                }
            };
            assertThatThrownBy(() -> Cells.compile(source, CompileOptions.DEFAULT.withProgress(impatient)))
                    .isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
