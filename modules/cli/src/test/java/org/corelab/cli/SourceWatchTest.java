package org.corelab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceWatchTest {
    @Test
    void followsImportsAsTheyComeAndGo(@TempDir Path folder) throws IOException {
        Path main = Files.writeString(folder.resolve("main.core"), "cell C() {}");
        SourceWatch watch = new SourceWatch(main);
        assertThat(watch.changed()).isFalse();
        Files.writeString(main, "import \"part.core\"\ncell C() {}");
        assertThat(List.of(watch.changed(), watch.changed())).containsExactly(true, false);
        Files.writeString(folder.resolve("part.core"), "import \"main.core\"");
        assertThat(List.of(watch.changed(), watch.changed())).containsExactly(true, false);
    }
}
