package org.corelab.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.corelab.model.compile.CoreCompiler;
import org.corelab.model.core.Parsed;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    y = a; y = 1                           | error: 'y' is assigned twice
                    y = 1; a = 2                           | error: 'a' is an input
                    y, z = Abs(a)                          | error: nothing is left for 'z': 'Abs' has only one output
                    y = Abs(a, a)                          | error: too many inputs: 'Abs' has 1 (x)
                    y = Latch(a, clokc: a)                 | error: 'Latch' has no input 'clokc'; did you mean 'clock'?
                    y = Latch(a, x: a)                     | error: input 'x' of 'Latch' is connected twice
                    y = Size(Array[size=4, f46]())         | error: 'Array' has no property 'f46'; did you mean 'f64'?
                    y = Size(Array[size=0.5]())            | error: 'size' of 'Array' must be a whole number
                    y = Sin[int](a)                        | error: 'Sin' has no property 'int'
                    y = Add[int, f64](a, a)                | error: 'Add' cannot be both int and f64
                    y = Router(Compare[op=gte](a, 0), a)   | error: 'op' of 'Compare' must be one of lt, le
                    y = Abs                                | error: nothing is named 'Abs' in 'C'; to use the module
                    y = C(a)                               | error: 'C' is a cell
                    y = Router(a, a)                       | error: input 'ctl' of 'Router' takes a bool (BoolCtl), but gets a scalar
                    y = a > 0                              | error: output 'y' takes a scalar, but gets a bool
                    y = @SR                                | error: output 'y' takes a scalar, but gets a bundle
                    y = a.B                                | error: '.B' takes a bundle, but gets a scalar
                    y = Read(a, Array[size=1]())           | error: input 'mem' of 'Read' takes a memory, but gets an array
                    y = Read[f32](a, Write(a))             | error: input 'mem' of 'Read' takes f32 storage, but gets float storage
                    y = ReadAt(a, 0, Array[int, size=1]()) | error: input 'array' of 'ReadAt' takes float storage, but gets int
                    y = a; WriteAt(a, 0, Table[values=1]())| error: a table is read-only; write to an Array instead (inside 'WriteAt')
                    y = a; bus B = a > 0                   | error: 'bus B' takes a scalar or a bundle
                    y = @Cutof; bus Cutoff = a             | error: no bus 'Cutof' is defined in scope; did you mean 'Cutoff'?
                    y = @..B; bus B = a                    | error: no bus 'B' is defined above this solid area
                    y = @Copy.Index                        | error: no bus 'Copy' is defined in scope; only a macro
                    y = a; bus B = 1; send B = a           | error: cannot send to 'B'
                    y = @B; r = receive B                  | error: cannot pick up 'B'
                    y = receive B; send B = a; send B = 1  | error: reception bus 'B' takes only one send
                    y = @SR.Rate                           | error: this bundle has no fiber 'Rate'; it has C, R, Reset
                    y = a; b = Pack(A: 1, " A": 2)         | error: this 'Pack' has two fibers named 'A'
                    y = z; z = y                           | error: this feedback loop
                    y = a; b = BundleMerge(b, Pack(A: 1))  | error: this feedback loop
                    y = a; bus SR = @SR                    | error: this feedback loop
                    y = ReadAt[copies=2](a)                | error: copies add up their outputs, but output 'after'
                    y = Size(Table[file="none.txt"]())     | error: no installed module reads a table
                    y = ReadAt(a, 0)                       | warning: input 'array' of 'ReadAt' has no array
                    Y = a                                  | warning: nothing is connected to output 'y'; did you mean 'Y'?
                    y, m = Read(a); Write(a, m); Write(1, m) | warning: this 'Write' and the 'Write' at t.core:2
                    s = Array[size=2](); y = ReadAt(a, 0, s); WriteAt(a, 0, s) | are unordered accesses
                    y = a + y * 0.5                        | note: feedback loop: 'y' reaches input 'a' of 'Mul' through an implicit
                    """)
    void oneFaultGivesOneMessageOnTheUsersLine(String body, String expected) {
        assertThat(Cells.check("cell C(event a) -> (event y) {\n" + body + "\n}"))
                .singleElement()
                .asString()
                .startsWith("t.core:")
                .contains(expected);
    }

    @Test
    void errorsOfAllStagesComeInOneRun() {
        assertThat(Cells.check("""
                        macro Unused(x) -> (y) { y = Lacth(x) }
                        cell C(event a) -> (event y) {
                          b = a + * 2
                          c = (b > 0) + 1
                          d = @Nowhere
                          _, m = Read(a, Write(a, m))
                          y = b + c + d
                        }"""))
                .extracting(said -> said.substring(0, said.indexOf(':', 7)))
                .containsExactly("t.core:1", "t.core:3", "t.core:4", "t.core:5", "t.core:6");
    }

    @Test
    void accessesThatDataOrdersNeedNoWarning() {
        assertThat(
                        Cells.check(
                                "cell C(event a) -> (event y) { s = Array[size=2](); y = ReadAt(a, 0, s); WriteAt(y + a, 0, s) }"))
                .isEmpty();
    }

    @Test
    void anInnerClockMayDependOnAnOuterLoop() {
        assertThat(Cells.check("""
                        macro Gated(x) -> (y) { bus SR = Pack(C: Router(x > 0, @..SR.C), Reset: @..SR.Reset); y = Z1Fbk(x) }
                        cell C(audio x) -> (audio y) { y = x + Gated(y) }""")).singleElement().asString().contains("note: feedback loop");
    }

    @Test
    void aLostImportGivesOneError() {
        assertThat(Cells.check("import \"lost.core\"\ncell C() -> (event y) { y = FromThere() }"))
                .containsExactly(
                        "t.core:1:1: error: cannot load this import: lost.core: cannot read this file: it does not exist");
    }

    @Test
    void macrosAloneCheckButDoNotRun() {
        Parsed macros = Cells.parse("macro M(x) -> (y) { y = x * @Gain }");
        assertThat(Cells.check(macros)).isEmpty();
        assertThatThrownBy(() -> CoreCompiler.getDefault().compile(macros, Cells.EXACT))
                .hasMessageContaining("no cell to run");
    }

    @Test
    void aDamagedConformanceCellNeverCrashesTheCompiler() throws IOException {
        Random random = new Random(5);
        for (Path folder : ConformanceTest.cases()) {
            String text = Files.readString(folder.resolve("cell.core"));
            List<String> words = Pattern.compile("\\w+|\\W")
                    .matcher(text)
                    .results()
                    .map(found -> found.group())
                    .toList();
            for (int attempt = 0; attempt < 40 && text.length() < 1000; attempt++) {
                List<String> damaged = new ArrayList<>(words);
                int at = random.nextInt(words.size());
                damaged.set(at, words.get(random.nextInt(words.size())));
                Parsed source = Cells.parse(String.join("", damaged));
                try {
                    assertThat(CoreCompiler.getDefault()
                                    .compile(source, Cells.EXACT)
                                    .diagnostics())
                            .noneMatch(Diagnostic::isError);
                } catch (InputException refused) {
                    assertThat(refused.diagnostics()).anyMatch(Diagnostic::isError);
                }
            }
        }
    }
}
