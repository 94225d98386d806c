package org.corelab.model.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({"Lacth,Latch", "latch,Latch", "gian,gain", "Mulmodd,MulMod", "Reverb,", "b,"})
    void suggestsOnlyWhatIsClose(String written, String meant) {
        assertThat(Spelling.closest(written, List.of("ILatch", "Latch", "gain", "MulMod", "a")))
                .isEqualTo(Optional.ofNullable(meant));
    }
}
