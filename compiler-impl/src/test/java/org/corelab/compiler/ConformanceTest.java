package org.corelab.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.corelab.model.compile.CoreCompiler;
import org.corelab.model.core.Parsed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cases whose results follow from the Core manual, on both engines. */
class ConformanceTest {
    static List<Path> cases() {
        return Cells.resources("conformance");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void conforms(Path folder) throws IOException {
        Parsed source = Cells.load(folder.resolve("cell.core"));
        if (Files.exists(folder.resolve("steps.txt"))) {
            Cells.assertTrace(
                    source,
                    Files.readAllLines(folder.resolve("steps.txt")),
                    Files.readAllLines(folder.resolve("expected.txt")));
            return;
        }
        String word = Files.readString(folder.resolve("error.txt")).strip();
        List<String> lines = Files.readAllLines(folder.resolve("cell.core"));
        assertThat(CoreCompiler.getDefault().check(source, Cells.EXACT))
                .allMatch(said ->
                        said.isError() && lines.get(said.span().line() - 1).endsWith("# error"))
                .anyMatch(said -> said.message().contains(word));
    }
}
