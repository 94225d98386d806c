package org.corelab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit refuses before the memory is asked for, and length costs none: shown in JVMs with small heaps. */
class HeapCapTest {
    @TempDir
    Path folder;

    static Stream<List<String>> tooLarge() {
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "macro M%d(x) -> (y) { y = M%d(x) + M%2$d(x) }\n".formatted(i, i + 1))
                .collect(Collectors.joining());
        String deep = IntStream.range(0, 3000)
                .mapToObj(i -> "macro M%d(x) -> (y) { y = M%d(x) }\n".formatted(i, i + 1))
                .collect(Collectors.joining());
        String line = "macro Line(x) -> (y) { y, r = ReadAt(x, x, Array[size=%s]()); WriteAt(x, x, r) }\n";
        return Stream.of(
                List.of(doubling + "macro M40(x) -> (y) { y = x }\n", "M0(x)", "the limit is 4,000,000"),
                List.of(
                        "macro A(x) -> (y) { y = x }\nmacro B(x) -> (y) { y = A[copies=60000](x) }\n",
                        "B[copies=60000](x)",
                        "the limit is 4,000,000"),
                List.of(deep + "macro M3000(x) -> (y) { y = x }\n", "M0(x)", "limit of 256 levels"),
                List.of("", "(".repeat(1_000_000) + "x", "limit of 200 levels"),
                List.of(
                        line.formatted(44_100L * 48_000),
                        "Line(x)",
                        "'Array' of 2116800000 elements is over the limit of 512 MiB"),
                List.of(line.formatted(1_000_000), "Line[copies=200](x)", "'Line[134]/Array', with 1,000,000 elements"),
                List.of(line.formatted(100_000_000), "Line(x)", "CORELAB_JAVA_OPTS"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tooLarge")
    void isRefusedWithOneMessage(List<String> macrosExpressionAndMessage) throws Exception {
        String text = macrosExpressionAndMessage.get(0) + "cell C(audio x) -> (audio y) {\n y = "
                + macrosExpressionAndMessage.get(1) + "\n}";
        Run run = Run.withHeap(
                48, "render", Files.writeString(folder.resolve("large.core"), text), "-o", folder.resolve("out.wav"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err().lines()).singleElement().asString().contains("error: ", macrosExpressionAndMessage.get(2));
        assertThat(folder.toFile().list()).containsExactly("large.core");
    }

    @Test
    void anHourOfAudioStreamsThroughASmallHeap() throws Exception {
        Path hour = folder.resolve("hour.wav");
        Path source = Files.writeString(
                folder.resolve("c.core"),
                "cell Make() -> (audio y) { y = 0.25 }\ncell Twice(audio x) -> (audio y) { y = x + x }");
        assertThat(Run.withHeap(
                                16,
                                "render",
                                source,
                                "--cell",
                                "Make",
                                "--seconds",
                                3600,
                                "--rate",
                                8000,
                                "--bits",
                                16,
                                "-o",
                                hour)
                        .exit())
                .isZero();
        assertThat(Run.withHeap(16, "render", source, "-i", hour, "--bits", 16, "-o", hour)
                        .err())
                .contains("3600.00 s", "peak -6.0 dBFS");
    }
}
