package org.corelab.model.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTextTest {
    private static final String TEXT = "# Größe in µs, 5 €\r\ncell C() {}\r\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsAnyOrdinaryEncoding(String charset, boolean mark, @TempDir Path folder) throws Exception {
        Path file = Files.write(
                folder.resolve("with a space.core"),
                ((mark ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset)));
        assertThat(SourceText.read(file).text()).isEqualTo(TEXT);
    }

    @Test
    void saysWhyAFileCannotBeRead(@TempDir Path folder) throws Exception {
        assertThatThrownBy(() -> SourceText.read(folder.resolve("none"))).hasMessageEndingWith("it does not exist");
        assertThatThrownBy(() -> SourceText.read(folder)).hasMessageEndingWith("it is a folder");
        Path huge = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(SourceText.MAX_BYTES + 1L);
        }
        assertThatThrownBy(() -> SourceText.read(huge)).hasMessageContaining("limit of 64 MiB");
    }
}
