package org.corelab.audio.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.corelab.audio.file.AudioInfo;
import org.corelab.audio.file.AudioReader;
import org.corelab.audio.file.SampleFormat;
import org.corelab.audio.file.WavWriter;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.compile.CoreCompiler;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.InputException;
import org.corelab.model.source.SourceText;
import org.corelab.model.text.CoreText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenderTest {
    @TempDir
    Path folder;

    private static Render of(String text) throws InputException {
        return new Render(CoreCompiler.getDefault()
                .compile(CoreText.parse(SourceText.of("t.core", text)), CompileOptions.DEFAULT)
                .cell());
    }

    private Path stereo() throws InputException {
        Path file = folder.resolve("in.wav");
        try (WavWriter writer = new WavWriter(file, 2, 10, SampleFormat.FLOAT32)) {
            writer.write(new double[][] {{1, 2, 3}, {4, 0, 6}}, 3);
            writer.commit();
        }
        return file;
    }

    private static double[] firstChannel(Path file) throws InputException {
        try (AudioReader reader = AudioReader.open(file)) {
            double[][] samples =
                    new double[reader.info().channels()][(int) reader.info().frames()];
            reader.read(samples, samples[0].length);
            return samples[0];
        }
    }

    @Test
    void theInputGivesRateAndLengthAndMayBeReplaced() throws Exception {
        Path file = stereo();
        Render.Result result = of("cell C(audio l, audio r) -> (audio y) { y = r - l }")
                .from(file, List.of())
                .to(file);
        assertThat(result.written()).isEqualTo(new AudioInfo(1, 10, 3));
        assertThat(firstChannel(file)).containsExactly(3, -2, 3);
    }

    @Test
    void aMisfitSaysWhatToDoAndThatWorks() throws Exception {
        Render render = of("cell C(audio x) -> (audio y) { y = x }");
        Path out = folder.resolve("out.wav");
        assertThatThrownBy(() -> render.from(stereo(), List.of()).to(out))
                .hasMessageContainingAll("2 channels", "1 audio input (x)", "--channels 1");
        render.from(stereo(), List.of(2)).seconds(0.5).to(out);
        assertThat(firstChannel(out)).containsExactly(4, 0, 6, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 256, 65_536})
    void eventsLandOnTheirFramesAtAnyBlockSize(int block) throws Exception {
        Path out = folder.resolve("out.wav");
        of("cell C(event a = 9) -> (audio y) { y = a }")
                .rate(10_000)
                .seconds(1)
                .block(block)
                .set(0, 1)
                .send(0.4097, 0, 3)
                .send(0.0003, 0, 2)
                .to(out);
        assertThat(firstChannel(out))
                .containsExactly(IntStream.range(0, 10_000)
                        .mapToDouble(i -> i < 3 ? 1 : i < 4097 ? 2 : 3)
                        .toArray());
    }

    @Test
    void warnsOfTheFirstBadSampleAndOfClipping() throws Exception {
        Render render = of("cell C(audio l, audio r) -> (audio p, audio q) { p = l; q = l / r }")
                .from(stereo(), List.of());
        assertThat(render.format(SampleFormat.INT16)
                        .to(folder.resolve("out.wav"))
                        .warnings())
                .extracting(Diagnostic::message)
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("output 'q' is infinite, first at frame 1 "),
                        second -> assertThat(second).contains("+9.5 dBFS", "clipped"));
    }

    @Test
    void aRenderThatFailsMidwayLeavesTheOldFile() throws Exception {
        Path out = Files.writeString(folder.resolve("out.wav"), "precious");
        Render render = of("cell C() -> (audio y) { y = 1 }").progress((stage, fraction) -> {
            if (fraction > 0.5) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> render.to(out)).isInstanceOf(CancellationException.class);
        assertThat(out).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactly("out.wav");
    }
}
