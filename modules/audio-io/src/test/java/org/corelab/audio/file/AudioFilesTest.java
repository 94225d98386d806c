package org.corelab.audio.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.corelab.model.source.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files are spelt out from the format specifications, or made and read by the JDK's own audio code. */
class AudioFilesTest {
    private static final String FMT = "'fmt ' 10000000 0100 0100 401f0000 803e0000 0200 1000";
    private static final String AIFF_RATE = "400bfa00000000000000";

    /** Each holds the samples 0.5 and -0.25, in one channel at 8 kHz. */
    static List<String> variants() {
        return List.of(
                "'RIFF' 28000000 'WAVE'" + FMT + "'data' 04000000 0040 00e0",
                "'RIFF' 04000000 'WAVE' 'data' 04000000 0040 00e0" + FMT,
                "'RIFF' 00000000 'WAVE'" + FMT + "'data' 00000000 0040 00e0",
                "'RIFF' ffffffff 'WAVE'" + FMT + "'data' ffffffff 0040 00e0",
                "'RIFF' 24f0ff7f 'WAVE'" + FMT + "'data' 00f0ff7f 0040 00e0",
                "'RIFF' 00000000 'WAVE' 'bext' 01000000 07 00" + FMT
                        + "'LIST' 01000000 07 'data' 04000000 0040 00e0 'id3 ' 00000000",
                "'ID3' 030000 00000002 0000 'RIFF' 28000000 'WAVE'" + FMT + "'data' 04000000 0040 00e0",
                "'RIFF' 00000000 'WAVE' 'fmt ' 10000000 0100 0100 401f0000 401f0000 0100 0800 'data' 02000000 c0 60",
                "'RIFF' 00000000 'WAVE' 'fmt ' 10000000 0100 0100 401f0000 803e0000 0200 0c00 'data' 04000000 0040 00e0",
                "'RIFX' 00000000 'WAVE' 'fmt ' 00000010 0001 0001 00001f40 00005dc0 0003 0018 'data' 00000006 400000 e00000",
                "'RIFF' 00000000 'WAVE' 'fmt ' 28000000 feff 0100 401f0000 007d0000 0400 2000 1600 2000 00000000"
                        + "0300000000001000800000aa00389b71 'data' 08000000 0000003f 000080be",
                "'RF64' ffffffff 'WAVE' 'ds64' 1c000000 0000000000000000 0400000000000000 0200000000000000 00000000"
                        + FMT + "'data' ffffffff 0040 00e0 'JUNK' 00000000",
                "'FORM' 00000000 'AIFF' 'SSND' 0000000c 00000002 00000000 ffff 40e0 'COMM' 00000012 0001 00000002 0008"
                        + AIFF_RATE,
                "'FORM' 00000000 'AIFC' 'COMM' 00000018 0001 00000002 0010" + AIFF_RATE
                        + "'sowt' 0000 'SSND' 0000000c 0000000000000000 0040 00e0",
                "'FORM' 00000000 'AIFC' 'COMM' 00000018 0001 00000002 0020" + AIFF_RATE
                        + "'fl32' 0000 'SSND' 00000010 0000000000000000 3f000000 be800000");
    }

    private static byte[] bytes(String spelt) {
        HexFormat hex = HexFormat.of();
        return hex.parseHex(Pattern.compile("'([^']*)'")
                .matcher(spelt)
                .replaceAll(id -> hex.formatHex(id.group(1).getBytes(StandardCharsets.US_ASCII)))
                .replace(" ", ""));
    }

    private static double[][] readAll(Path file) throws InputException {
        try (AudioReader reader = AudioReader.open(file)) {
            double[][] samples =
                    new double[reader.info().channels()][(int) reader.info().frames()];
            assertThat(reader.read(samples, Integer.MAX_VALUE))
                    .isEqualTo(reader.info().frames());
            return samples;
        }
    }

    @ParameterizedTest
    @MethodSource("variants")
    void readsEveryHeaderVariant(String spelt, @TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("sound"), bytes(spelt));
        assertThat(readAll(file)).isDeepEqualTo(new double[][] {{0.5, -0.25}});
        try (AudioReader reader = AudioReader.open(file)) {
            assertThat(reader.info()).isEqualTo(new AudioInfo(1, 8000, 2));
            assertThat(reader.warnings()).isEmpty();
        }
    }

    @Test
    void aFileCutShortGivesWhatItHasAndAWarning(@TempDir Path folder) throws Exception {
        Path file = Files.write(
                folder.resolve("cut.wav"), bytes("'RIFF' 00000000 'WAVE'" + FMT + "'data' 10000000 0040 00"));
        try (AudioReader reader = AudioReader.open(file)) {
            assertThat(reader.warnings()).singleElement().asString().contains("1 of its 8 frames");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ULAW", "ALAW"})
    void decodesG711AsTheJdkDoes(String law, @TempDir Path folder) throws Exception {
        byte[] codes = new byte[256];
        IntStream.range(0, 256).forEach(code -> codes[code] = (byte) code);
        AudioFormat format = new AudioFormat(new AudioFormat.Encoding(law), 8000, 8, 1, 1, 8000, false);
        Supplier<AudioInputStream> stream = () -> new AudioInputStream(new ByteArrayInputStream(codes), format, 256);
        Path file = folder.resolve("law.wav");
        AudioSystem.write(stream.get(), AudioFileFormat.Type.WAVE, file.toFile());
        ByteBuffer linear = ByteBuffer.wrap(
                        AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, stream.get())
                                .readAllBytes())
                .order(ByteOrder.LITTLE_ENDIAN);
        assertThat(readAll(file)[0])
                .containsExactly(IntStream.range(0, 256)
                        .mapToDouble(i -> linear.getShort(2 * i) / 32768.0)
                        .toArray());
    }

    @Property(seed = "4", tries = 1500)
    void aDamagedHeaderGivesADiagnosticOrSamples(
            @ForAll @IntRange(max = 14) int variant,
            @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 1 << 20) Integer> damages,
            @ForAll boolean cut)
            throws IOException {
        byte[] bytes = bytes(variants().get(variant));
        damages.forEach(damage -> bytes[damage % bytes.length] = (byte) (damage % 3 == 0 ? -1 : damage >> 8));
        Path file = Files.write(
                Files.createTempFile("damaged", ".wav"),
                cut ? Arrays.copyOf(bytes, damages.get(0) % bytes.length) : bytes);
        try {
            assertThat(readAll(file)[0].length).isLessThan(bytes.length);
        } catch (InputException refused) {
            assertThat(refused.diagnostics()).singleElement().asString().startsWith(file + ": error: ");
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "INT16, 1, 0040 0080 ff7f",
        "INT24, 1, 000040 000080 ffff7f",
        "FLOAT32, 1, 0000003f 000080bf 00000040",
        "INT16, 3, 004000400040 008000800080 ff7fff7fff7f"
    })
    void theJdkReadsWhatIsWritten(SampleFormat format, int channels, String expected, @TempDir Path folder)
            throws Exception {
        Path file = folder.resolve("out.wav");
        try (WavWriter writer = new WavWriter(file, channels, 44_100, format)) {
            writer.write(
                    Collections.nCopies(channels, new double[] {0.5, -1, 2}).toArray(double[][]::new), 3);
            writer.commit();
        }
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            assertThat(in.getFormat().getSampleRate()).isEqualTo(44_100);
            assertThat(in.getFormat().getChannels()).isEqualTo(channels);
            assertThat(in.readAllBytes()).isEqualTo(bytes(expected));
        }
        assertThat(Files.size(file)).isEven();
    }

    @Test
    void pastFourGigabytesTheHeaderIsRf64() {
        ByteBuffer small = WavWriter.header(2, 48_000, SampleFormat.FLOAT32, 500_000_000);
        ByteBuffer large = WavWriter.header(2, 48_000, SampleFormat.FLOAT32, 600_000_000);
        assertThat(List.of(Chunks.id(small, 0), Chunks.id(small, 12), Chunks.id(large, 0), Chunks.id(large, 12)))
                .containsExactly("RIFF", "JUNK", "RF64", "ds64");
        assertThat(large.limit()).isEqualTo(small.limit());
        assertThat(List.of(large.getLong(20), large.getLong(28), large.getLong(36)))
                .containsExactly(4_800_000_000L + large.limit() - 8, 4_800_000_000L, 600_000_000L);
        assertThat(List.of(large.getInt(4), large.getInt(large.limit() - 4))).containsOnly(-1);
    }
}
