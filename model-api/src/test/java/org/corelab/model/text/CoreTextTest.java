package org.corelab.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.corelab.model.core.CoreFile;
import org.corelab.model.core.Header;
import org.corelab.model.core.Item;
import org.corelab.model.core.Layout;
import org.corelab.model.core.Name;
import org.corelab.model.core.Parsed;
import org.corelab.model.core.Port;
import org.corelab.model.core.PortKind;
import org.corelab.model.core.Position;
import org.corelab.model.core.Property;
import org.corelab.model.core.Statement;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.Origin;
import org.corelab.model.source.SourceText;
import org.corelab.model.source.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoreTextTest {
    static final String EVERYTHING = """
            version 1
            # A comment on top.
            import "parts.core"   # and one behind

            macro Wide[f64, nonsolid, info="say \\"hi\\""](x, int mem m, bundle clock = @..SR,
                                   by = -3.50) -> (y, int array a)
            {
            \ty   =  (x+1)*-by / 2 - -x ;  hi, _ = Router(x >= 1e-3, x) at (10, 20) (30.5, -4)

              # Inside.
              bus "Key  v1.0" = Pack(A: x,   # a fiber
                                     "On Vel": receive Level).A
              send ..Level = @Voice.Gate."On Vel"
              a = Table[int, values=(1, -2,)]()
              Write(_, m)
            } # the end

            cell C(audio x, event f[min=20] = 440) -> (event y[allowAudio]) { y = x }
            # Last words""";

    private static Parsed parse(String text) {
        return CoreText.parse(SourceText.of("t.core", text));
    }

    private static String edit(String text, UnaryOperator<List<Statement>> change) {
        CoreFile file = parse(text).file();
        Item.Definition first = file.definitions().get(0);
        Item changed = first.withBody(change.apply(new ArrayList<>(first.body())));
        return CoreText.print(file.withItems(file.items().stream()
                .map(item -> item.equals(first) ? changed : item)
                .toList()));
    }

    private static Statement.Form form(String statement) {
        return parse("macro M() {" + statement + "}")
                .file()
                .definitions()
                .get(0)
                .body()
                .get(0)
                .form();
    }

    private static List<String> errors(String text) {
        return parse(text).diagnostics().stream().map(Diagnostic::toString).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void printsWhatItRead(String lineEnd) {
        String text = EVERYTHING.replace("\n", lineEnd);
        assertThat(errors(text)).isEmpty();
        assertThat(CoreText.print(parse(text).file())).isEqualTo(text);
        assertThat(parse(text).file().cells().get(0).span().line()).isEqualTo(18);
    }

    @Test
    void theModelHoldsWhatTheTextSays() {
        Item.Definition wide = parse(EVERYTHING).file().definitions().get(0);
        assertThat(wide.header().inputs())
                .extracting(Port::kind)
                .containsExactly(PortKind.FLOAT, PortKind.INT_MEM, PortKind.BUNDLE, PortKind.FLOAT);
        assertThat(wide.header().properties().get(2).value()).isEqualTo(new Property.Text("say \"hi\""));
        assertThat(wide.body().get(1).positions()).containsExactly(new Position(10, 20), new Position(30.5, -4));
        assertThat(wide.body().get(1).span()).hasToString("t.core:8:31");
        assertThat(((Statement.Distribution) wide.body().get(2).form()).bus().text())
                .isEqualTo("Key v1.0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y=a+(b*c)|y = a + b * c",
                "y=(a+b)*c|y = (a + b) * c",
                "y=a-(b-c)|y = a - (b - c)",
                "y=(a-b)-c|y = a - b - c",
                "y=a -1|y = a - 1",
                "y=-(1)|y = -(1)",
                "y=(-a).B|y = (-a).B",
                "y=a+1<b*2|y = a + 1 < b * 2",
                "y=1000.0*.5e-9|y = 1000 * 5e-10",
                "bus, send = receive(at)|bus, send = receive(at)"
            })
    void formatsWithTheBracketsThatMatter(String written, String standard) {
        assertThat(CoreText.format(form(written))).isEqualTo(standard);
    }

    @Test
    void anEditChangesOnlyItsOwnLine() {
        String text = "macro M(x) -> (y) {\r\n    # Why.\r\n    a  =  x*2  # twice\r\n    y=a+ 1\r\n}\r\n";
        assertThat(edit(text, body -> {
                    body.set(0, body.get(0).withForm(form("a = x * 3")));
                    body.add(Statement.of(form("Write(y)")).withPositions(List.of(new Position(1, 2))));
                    return body;
                }))
                .isEqualTo(text.replace("a  =  x*2", "a = x * 3").replace("}", "    Write(y) at (1, 2)\r\n}"));
    }

    @Test
    void anEditedHeaderKeepsTheBodyAndItsComments() {
        CoreFile file = parse("# Top.\nmacro  M(x)->(y){ # why\n y=x\n}\n").file();
        Item.Definition macro = file.definitions().get(0);
        Header old = macro.header();
        Header renamed = new Header(old.kind(), Name.of("Through"), old.properties(), old.inputs(), old.outputs());
        assertThat(CoreText.print(file.withItems(List.of(macro.withHeader(renamed)))))
                .isEqualTo("# Top.\nmacro Through(x) -> (y) { # why\n y=x\n}\n");
    }

    @Test
    void commentsInsideAnEditedStatementMoveAboveIt() {
        String text = "macro M() {\n  y = Merge(a, # first\n    b)\n}\n";
        assertThat(edit(text, body -> List.of(body.get(0).withForm(form("y = a")))))
                .isEqualTo("macro M() {\n  # first\n  y = a\n}\n");
    }

    @Test
    void statementsThatSharedALineStayApartWhenMoved() {
        String printed = edit("macro M() { a = 1; b = 2 }", body -> List.of(body.get(1), body.get(0)));
        assertThat(parse(printed).file().definitions().get(0).body())
                .extracting(statement -> CoreText.format(statement.form()))
                .containsExactly("b = 2", "a = 1");
    }

    @Test
    void printsAFileThatAProgramMade() {
        Header header = new Header(
                Header.Kind.CELL,
                Name.of("C"),
                List.of(),
                List.of(Port.of(PortKind.AUDIO, "x")),
                List.of(Port.of(PortKind.AUDIO, "y")));
        List<Item> items = List.of(
                new Item.Import("a b.core", Span.NONE, Layout.NONE),
                Item.Definition.of(header, List.of(Statement.of(form("y=x")))));
        assertThat(CoreText.print(new CoreFile(Origin.named("made"), items, "")))
                .isEqualTo("import \"a b.core\"\n\ncell C(audio x) -> (audio y) {\n  y = x\n}\n");
    }

    @Test
    void reportsEveryErrorAndGoesOn() {
        String text = """
                marco M(x) -> (y) {
                  y = x +
                }
                cell C(audoi x) -> (audio y) {
                  a = Sin(x
                  b = 4k7
                  buss B = 1
                  c = Add(a,
                          b b)
                  y = x − 1
                cell D() { }
                """;
        assertThat(errors(text))
                .containsExactly(
                        "t.core:1:1: error: expected 'macro', 'cell' or 'import', found 'marco'; did you mean 'macro'?",
                        "t.core:2:10: error: expected a number, a name or a module, found the end of the line",
                        "t.core:4:8: error: 'audoi' is not a kind of port; did you mean 'audio'?",
                        "t.core:5:10: error: this '(' is not closed: expected ',' or ')' after 'x' on line 5",
                        "t.core:6:7: error: '4k7' is not a number; write it like 1000, 0.5 or 1e-3",
                        "t.core:7:3: error: expected '=' after 'buss'; did you mean 'bus'?",
                        "t.core:9:13: error: expected ',' or ')', found 'b'",
                        "t.core:10:9: error: unexpected character '−'; did you mean '-'?");
        assertThat(parse(text).file().cells()).extracting(Item.Definition::name).containsExactly("D");
        assertThat(CoreText.print(parse(text).file())).isEqualTo(text);
    }

    @Test
    void aNewerVersionIsRefusedByName() {
        assertThat(parse("cell C() {}").file().version()).isEqualTo(1);
        assertThat(errors("version 7\nwhatever comes % next"))
                .singleElement()
                .asString()
                .contains("version 7", "newer Corelab");
    }

    @Test
    void nestingIsLimitedButLengthIsNot() {
        assertThat(errors("macro M() { y = " + "Abs(".repeat(200) + "x" + ")".repeat(200) + " }"))
                .isEmpty();
        for (String opening : List.of("(", "-", "Abs(")) {
            assertThat(errors("macro M() { y = " + opening.repeat(100_000) + " }"))
                    .singleElement()
                    .asString()
                    .contains("limit of 200");
        }
        String sum = "macro M() { y = x" + "+1".repeat(100_000) + " }";
        assertThat(CoreText.print(parse(sum).file())).isEqualTo(sum);
    }
}
