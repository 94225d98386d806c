package org.corelab.compiler.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corelab.compiler.Cells;
import org.corelab.compiler.RandomCell;
import org.corelab.compiler.StableCell;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.inspect.Inspection;
import org.corelab.model.run.CellPort;
import org.corelab.model.run.CellPorts;
import org.corelab.model.run.CompiledCell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles exported C with gcc, and holds what it prints against the interpreter. */
class ExportTest {
    private static final List<String> GCC = List.of(
            "gcc",
            "-std=c11",
            "-pedantic",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-O1",
            "-fsanitize=undefined",
            "-fsanitize-undefined-trap-on-error");

    @TempDir
    Path folder;

    @BeforeAll
    static void needsGcc() {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(bin -> Files.isExecutable(Path.of(bin, "gcc")));
        assumeTrue(found || System.getenv("CI") != null, "gcc is not installed");
    }

    private String run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return said;
    }

    /** A main function that takes the steps, and prints each output as "step kind number value". */
    private static String driver(CompiledCell cell, String name, List<String> steps) {
        CellPorts ports = cell.ports();
        StringBuilder calls = new StringBuilder();
        for (String step : steps) {
            Map<String, Double> given = Cells.values(step);
            Function<String, String> event = port -> ports.eventInput(port).orElseThrow() + ", " + given.get(port);
            if (step.startsWith("tick")) {
                calls.append(ports.audioInputs().stream()
                        .map(port -> given.getOrDefault(port.name(), 0.0) + ", ")
                        .collect(Collectors.joining("", "tick((T[]) {", "0});")));
            } else if (step.startsWith("event")) {
                calls.append(
                        "N_event(&s, " + event.apply(given.keySet().iterator().next()) + ");");
            } else {
                String settings = given.keySet().stream()
                        .map(port -> "{" + event.apply(port) + "}, ")
                        .collect(Collectors.joining());
                calls.append(
                        "N_init(&s, 48000, (N_setting[]) {" + settings + "{0, 0}}, " + given.size() + ", heard, 0);");
            }
            calls.append(" step++;\n");
        }
        return """
                #define N_DECLARATIONS_ONLY
                #include "cell.c"
                #include <stdio.h>
                static N_state s;
                static int step;
                static void heard(void *user, int frame, int output, T value) { (void) user; printf("%d event %d %.17g\\n", step + frame, output, value); }
                void tick(T *x) {
                    const T *in[N_AUDIO_INS + 1] = {0};
                    T y[N_AUDIO_OUTS + 1], *out[N_AUDIO_OUTS + 1] = {0};
                    for (int i = 0; i < N_AUDIO_INS; i++) in[i] = x + i;
                    for (int o = 0; o < N_AUDIO_OUTS; o++) out[o] = y + o;
                    N_process(&s, in, out, 1);
                    for (int o = 0; o < N_AUDIO_OUTS; o++) printf("%d audio %d %.17g\\n", step, o, y[o]);
                }
                int main(void) { CALLS }
                """.replace("CALLS", calls)
                .replaceAll("\\bN_", name + "_")
                .replaceAll("\\bT\\b", cell.isDoublePrecision() ? "double" : "float");
    }

    private void assertCAgrees(String text, List<String> steps, CompileOptions options, CompileOptions reference)
            throws Exception {
        Inspection inspection = Cells.inspect(text, options);
        CompiledCell cell = inspection.compilation().cell();
        Files.writeString(folder.resolve("cell.c"), inspection.exportC());
        Files.writeString(folder.resolve("main.c"), driver(cell, CNames.identifier(cell.name()), steps));
        run(Stream.concat(GCC.stream(), Stream.of("cell.c", "main.c", "-lm", "-o", "cell"))
                .toList());
        List<Map<String, Double>> got = Stream.<Map<String, Double>>generate(TreeMap::new)
                .limit(steps.size())
                .toList();
        run(List.of(folder.resolve("cell").toString()))
                .lines()
                .map(line -> line.split(" ", -1))
                .forEach(words -> {
                    List<CellPort> outputs = words[1].equals("audio")
                            ? cell.ports().audioOutputs()
                            : cell.ports().eventOutputs();
                    got.get(Integer.parseInt(words[0]))
                            .putAll(Cells.values(outputs.get(Integer.parseInt(words[2]))
                                            .name() + "=" + words[3].replace("-nan", "nan")));
                });
        assertThat(got).as(text).isEqualTo(Cells.trace(Cells.compile(text, reference), steps));
    }

    static List<Path> traces() {
        return Cells.resources("conformance").stream()
                .filter(folder -> Files.exists(folder.resolve("steps.txt")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("traces")
    void agreesOnTheConformanceCells(Path cell) throws Exception {
        assertCAgrees(
                Files.readString(cell.resolve("cell.core")),
                Files.readAllLines(cell.resolve("steps.txt")),
                Cells.EXACT,
                Cells.INTERPRETED);
    }

    private static List<String> steps(Random random, String audio, String event) {
        Stream<String> rest = Stream.generate(() ->
                (random.nextInt(4) == 0 ? "event " + event : "tick " + audio) + "=" + (random.nextInt(17) - 4) / 8.0);
        return Stream.concat(Stream.of("init"), rest.limit(30)).toList();
    }

    @Test
    void agreesOnRandomCells() throws Exception {
        Random random = new Random(9);
        for (int i = 0; i < 40; i++) {
            // Two maths libraries may differ in the last of 64 bits; rounded to 32 they do not.
            String text = RandomCell.of(random)
                    .text()
                    .replaceAll("\\b(Sin|Cos|Tan|Tanh|Exp|Log)\\(", "$1[f32](")
                    .replace("[base=2]", "[base=2, f32]");
            assertCAgrees(text, steps(random, "x", i % 2 == 0 ? "a" : "b"), Cells.EXACT, Cells.INTERPRETED);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pole(x, k)", "Saturate(Svf(x, 900 * Exp(Sin(x)), 2), k) + Log(2 + x)"})
    void tunedCAgreesWithTunedBytecode(String expression) throws Exception {
        String text = StableCell.PARTS + "cell C(audio x, event k = 0.5) -> (audio y) { y = " + expression + " }";
        assertCAgrees(text, steps(new Random(2), "x", "k"), CompileOptions.DEFAULT, CompileOptions.DEFAULT);
    }

    @Test
    void theUsersNamesStayText() throws Exception {
        String text = """
                macro Größe(int) -> (M_PI) { for = int * 2; M_PI = Z1Fbk(for) }
                cell __é(audio s, event é, event è, event value) -> (audio out) { out = Größe(s + value) }""";
        assertCAgrees(
                text, List.of("init", "tick s=1", "event value=2", "tick", "tick"), Cells.EXACT, Cells.INTERPRETED);
        assertThat(CNames.comment("a */ b ??/ \\\n")).isEqualTo("/* a _/ b __/ __ */");
    }
}
