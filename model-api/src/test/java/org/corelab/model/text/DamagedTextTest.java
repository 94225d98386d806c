package org.corelab.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.Size;
import org.corelab.model.core.Item;
import org.corelab.model.core.Parsed;
import org.corelab.model.core.Statement;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.InputException;
import org.corelab.model.source.Origin;
import org.corelab.model.source.SourceText;

class DamagedTextTest {
    record Damage(int at, int removed, String inserted) {}

    @Provide
    Arbitrary<List<Damage>> damages() {
        Arbitrary<String> junk = Arbitraries.oneOf(
                Arbitraries.strings()
                        .withChars("()[]{},;:=.@+-*<>\"#\\\n\r _1ex")
                        .ofMaxLength(4),
                Arbitraries.of("macro ", "\ncell X", "\nimport ", "bus ", "receive ", "version 2\n", " at ("),
                Arbitraries.strings().ofMaxLength(2));
        return Combinators.combine(
                        Arbitraries.integers().between(0, 600).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.integers().between(0, 30),
                        junk)
                .as(Damage::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    private static String damaged(List<Damage> damages) {
        StringBuilder text = new StringBuilder(CoreTextTest.EVERYTHING);
        for (Damage damage : damages) {
            int at = damage.at() % (text.length() + 1);
            text.replace(at, Math.min(text.length(), at + damage.removed()), damage.inserted());
        }
        return text.toString();
    }

    @Property(seed = "1", tries = 3000)
    void damageIsReportedAndNothingIsLost(@ForAll("damages") List<Damage> damages) {
        String text = damaged(damages);
        Parsed parsed = CoreText.parse(SourceText.of("t.core", text));
        assertThat(CoreText.print(parsed.file())).isEqualTo(text);
        assertThat(parsed.diagnostics())
                .allMatch(said -> said.span().line() >= 1 && said.span().offset() <= text.length());
        boolean unreadable = parsed.file().items().stream().anyMatch(Item.Unreadable.class::isInstance)
                || statements(parsed).anyMatch(Statement.Unreadable.class::isInstance);
        assertThat(parsed.hasErrors() || !unreadable).isTrue();
    }

    @Property(seed = "2", tries = 1000)
    void theStandardSpellingReadsBackAsItself(@ForAll("damages") List<Damage> damages) {
        statements(CoreText.parse(SourceText.of("t.core", damaged(damages))))
                .filter(form -> !(form instanceof Statement.Unreadable))
                .map(CoreText::format)
                .forEach(standard -> assertThat(
                                statements(CoreText.parse(SourceText.of("", "macro M() {" + standard + "}")))
                                        .map(CoreText::format))
                        .containsExactly(standard));
    }

    @Property(seed = "3", tries = 500)
    void randomBytesGiveADiagnostic(@ForAll @Size(max = 200) byte[] noise) {
        byte[] bytes = new byte[noise.length + 1];
        bytes[0] = '$';
        System.arraycopy(noise, 0, bytes, 1, noise.length);
        List<Diagnostic> said;
        try {
            said = CoreText.parse(SourceText.decode(Origin.named("noise"), bytes))
                    .diagnostics();
        } catch (InputException notText) {
            said = notText.diagnostics();
        }
        assertThat(said).anyMatch(Diagnostic::isError);
    }

    private static Stream<Statement.Form> statements(Parsed parsed) {
        return parsed.file().definitions().stream()
                .flatMap(definition -> definition.body().stream())
                .map(Statement::form);
    }
}
