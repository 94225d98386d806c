package org.corelab.audio.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.corelab.audio.file.SampleFormat;
import org.corelab.audio.file.WavWriter;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.compile.CoreCompiler;
import org.corelab.model.compile.Sources;
import org.corelab.model.run.Processor;
import org.corelab.model.source.InputException;
import org.corelab.model.spi.TableFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
    @TempDir
    Path folder;

    private double[] read(String text, String property) throws Exception {
        Path file = Files.writeString(
                folder.resolve("table.csv"), text.replace("~", "\r\n").replace("^", "\t"));
        Map<String, String> properties = property == null
                ? Map.of()
                : Map.ofEntries(Map.entry(property.split("=", -1)[0], property.split("=", -1)[1]));
        return new TextTables().read(new TableFormat.Request(file, properties, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
                    0.5~-1~2e1                        !
                    `# made by a program~0.5 -1~~20 ` !
                    [0.5, -1, 20,]                    !
                    Gains of take 2~gain~0.5~-1~20    !
                    0,5;-1;20                         !
                    0,5~-1~20                         ! decimal=comma
                    t,gain~0,0.5~1,-1~2,20            ! column=gain
                    "t";"Gain"~0;"0,5"~1;-1~2;20~;    ! column=gain
                    t,gain,note~0,0.5,a~1,-1,~2,20,b  ! column=gain
                    a^0.5~b^-1~c^20                   ! column=2
                    """)
    void readsNumbersAsPeopleSaveThem(String text, String property) throws Exception {
        assertThat(read(text, property)).containsExactly(0.5, -1, 20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
                    0,5~1,25          ! add decimal=comma or decimal=point
                    1,250;2,500       ! may mark decimals or thousands
                    t,gain~0.0,0.5    ! table.csv:2:1: error: this table has several columns
                    1~2x~3            ! table.csv:2:1: error: '2x' is not a finite number
                    1O~2              ! table.csv:1:1: error: '1O' is not a finite number
                    1 2 3 4 5         ! over the limit of 4 values
                    nothing here      ! it holds no numbers
                    """)
    void refusesWhatIsAmbiguousOrWrong(String text, String message) {
        assertThatThrownBy(() -> read(text, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCellReadsAChannelOfAnAudioFileBesideIt() throws Exception {
        try (WavWriter writer = new WavWriter(folder.resolve("my wave.wav"), 2, 8000, SampleFormat.INT16)) {
            writer.write(new double[][] {{0, 0}, {0.25, 0.75}}, 2);
            writer.commit();
        }
        String text = "cell C() -> (audio y) { y = ReadAt(@SR.C, 1, Table[file=\"my wave.wav\"%s]()) }";
        Path source = Files.writeString(folder.resolve("cell.core"), text.formatted(", channel=2"));
        Processor processor = CoreCompiler.getDefault()
                .compile(Sources.load(source), CompileOptions.DEFAULT)
                .cell()
                .newProcessor();
        float[][] out = new float[1][1];
        processor.initialize(48_000);
        processor.process(new float[0][], out, 0, 1);
        assertThat(out[0]).containsExactly(0.75f);

        Files.writeString(source, text.formatted(""));
        assertThat(CoreCompiler.getDefault().check(Sources.load(source), CompileOptions.DEFAULT))
                .singleElement()
                .asString()
                .contains("cell.core:1:46", "channel=1 to channel=2");
    }
}
