package org.corelab.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.corelab.model.compile.Compilation;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.compile.CoreCompiler;
import org.corelab.model.compile.Mode;
import org.corelab.model.core.CoreFile;
import org.corelab.model.core.Parsed;
import org.corelab.model.run.Processor;
import org.corelab.model.source.InputException;
import org.corelab.model.source.SourceText;
import org.corelab.model.text.CoreText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardLibraryTest {
    private static float[] run(String body, float... input) throws InputException {
        Parsed source = CoreText.parse(SourceText.of("t.core", "cell C(audio x) -> (audio y) {" + body + "}"));
        Compilation compilation =
                CoreCompiler.getDefault().compile(source, CompileOptions.DEFAULT.withMode(Mode.EXACT));
        assertThat(compilation.diagnostics()).isEmpty();
        Processor processor = compilation.cell().newProcessor();
        processor.initialize(48_000);
        float[][] output = new float[1][input.length];
        processor.process(new float[][] {input}, output, 0, input.length);
        return output[0];
    }

    @Test
    void everyFileIsServedCleanAndDocumented() {
        assertThat(Path.of("src/main/resources/org/corelab/library").toFile().list())
                .containsExactlyInAnyOrderElementsOf(StandardLibrary.FILES);
        for (CoreFile file : new StandardLibrary().files()) {
            assertThat(CoreCompiler.getDefault().check(Parsed.of(file), CompileOptions.DEFAULT))
                    .isEmpty();
            assertThat(file.definitions())
                    .allMatch(macro -> macro.header().properties().stream()
                            .anyMatch(property -> property.name().text().equals("info")));
        }
    }

    @Test
    void aDelayFirstGivesItsStartValue() throws InputException {
        assertThat(run("y = Z1Fbk(Latch(x, @SR.C), 9)", 1, 2, 3)).containsExactly(9, 1, 2);
    }

    @Test
    void aDecayNeverBecomesDenormal() throws InputException {
        float[] impulse = new float[200_001];
        impulse[0] = 1;
        float[] tail = run("y = x + MulMod(Z1Fbk(y), 0.99)", impulse);
        assertThat(IntStream.range(0, tail.length).filter(i -> tail[i] != 0 && Math.abs(tail[i]) < Float.MIN_NORMAL))
                .isEmpty();
        assertThat(tail[200_000]).isLessThan(1e-15f);
    }

    @Test
    void modulationMacrosComputeAndRound() throws InputException {
        assertThat(run("y = MulMod(AddMod(x, 1), 0.5)", 1, 2)).containsExactly(1, 1.5f);
        assertThat(run("y = IMulMod(IAddMod(x, 1), 3)", 1.4f, 1.6f)).containsExactly(6, 9);
    }

    @ParameterizedTest
    @CsvSource({"'', '', 1.25", "I, 'int, ', 1"})
    void arrayMacrosOrderTheirAccesses(String prefix, String format, float stored) throws InputException {
        String body = "y, read = %sReadAt(@SR.C, 1, Array[%ssize=2]()); %sWriteAt(x, 1, read)"
                .formatted(prefix, format, prefix);
        assertThat(run(body, 1.25f, 5)).containsExactly(0, stored);
    }
}
