package org.corelab.compiler.trigger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.corelab.compiler.Cells;
import org.corelab.compiler.Performance;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.inspect.HandlerInfo;
import org.corelab.model.inspect.HandlerInfo.Firing;
import org.corelab.model.inspect.Inspection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the compiler knows of when things fire, as an inspection reports it. */
class TriggeringTest {
    private static Inspection inspect(String body) {
        return Cells.inspect(
                "cell C(audio x, audio w, event k = 1) -> (audio y) {" + body + "}", CompileOptions.DEFAULT);
    }

    private static HandlerInfo.Trigger triggerOfY(HandlerInfo handler) {
        return handler.triggers().stream()
                .filter(trigger -> trigger.connection().path().equals("y"))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    hi, lo = Router(x > 0, x); y = Merge(hi, -lo)                                          | ALWAYS      | 1 | 0
                    _, lo = Router(x > 0, x); y = Merge(x, -lo)                                            | ALWAYS      | 1 | 0
                    a, r = Router(x > 0, x); b, c = Router(w > 0, r); y = Merge(b, -a, Abs(c))             | ALWAYS      | 2 | 0
                    y = Merge(Router(x > w, x), -_2); _, _2 = Router(w < x, x)                             | ALWAYS      | 1 | 0
                    y = Merge(Router(Compare[int, op=lt](x, 3), x), Router(Compare[int, op=ge](x, 3), w))  | ALWAYS      | 1 | 0
                    y = Router(2 * 3 > 5, x)                                                               | ALWAYS      | 0 | 0
                    y = Router(Latch(1, x) < 0, x)                                                         | NEVER       | 0 | 0
                    y = Router(_, x)                                                                       | NEVER       | 0 | 0
                    y = Router(ESCtl(@SR.C), x)                                                            | ALWAYS      | 0 | 0
                    y = Router(ESCtl(k), x)                                                                | NEVER       | 0 | 0
                    hi, lo = Router(x > 0, x); y = Router(ESCtl(lo), hi)                                   | NEVER       | 0 | 0
                    hi = Router(x > 0, x); y = Router(ESCtl(hi), Router(w > 0, hi))                        | CONDITIONAL | 1 | 1
                    y = Latch(Latch(x, @SR.C), w)                                                          | ALWAYS      | 0 | 0
                    y = MulMod(x, k)                                                                       | ALWAYS      | 0 | 0
                    y = Latch(k, Router(x > 0, x))                                                         | CONDITIONAL | 1 | 1
                    """)
    void recognises(String body, Firing firing, int checks, int stores) {
        HandlerInfo audio = inspect(body).handlers().get(1);
        assertThat(triggerOfY(audio).firing()).isEqualTo(firing);
        assertThat(audio.checks()).hasSize(checks);
        assertThat(audio.stores()).isEqualTo(stores);
    }

    @Test
    void aHandlerHoldsOnlyWhatItsEventsReach() {
        assertThat(inspect("y = MulMod(Latch(x, Sin(Tan(w))), Sqrt(Abs(k)))").handlers())
                .extracting(handler -> handler.name() + " " + handler.operations())
                .endsWith("audio 1", "event:k 2");
    }

    @Test
    void conditionsAndChecksAreInTheUsersWords() {
        HandlerInfo audio = inspect("level = Abs(x); _, low = Router(level >= 0.5, x); y = Router(w != k, low)")
                .handlers()
                .get(1);
        assertThat(triggerOfY(audio).condition()).matches("not \\(level >= 0.5\\) and not \\((w == k|k == w)\\)");
        assertThat(audio.checks())
                .isNotEmpty()
                .allMatch(check ->
                        check.module().path().equals("Router") && check.reason().contains("router"));
    }

    @Test
    void adviceNamesTheMacroThatMends() {
        assertThat(inspect("s = Z1Fbk(y); d = x - s; y = s + d * k").advice())
                .singleElement()
                .satisfies(advice -> assertThat(
                                advice.kind() + " " + advice.module().path() + " " + advice.remedy())
                        .isEqualTo("MIXED_CLOCKS Mul MulMod(d, k)"));
        assertThat(inspect("a = Router(x > 0, x); b = Router(w > 0, w); y = a + b")
                        .advice())
                .singleElement()
                .satisfies(advice ->
                        assertThat(advice.kind() + " " + advice.remedy()).isEqualTo("CHAOTIC_MERGE AddMod(a, b)"));
        assertThat(inspect("hi, lo = Router(x > 0, x); s = Z1Fbk(y); y = s + MulMod(Merge(hi, -lo) - s, k)")
                        .advice())
                .isEmpty();
    }

    @Test
    void chaoticMergingMakesCodeOfLinearSize() {
        Random random = new Random(1);
        int modules = 5000;
        StringBuilder body = new StringBuilder("v0 = x; v1 = Router(x > 0, w); y = v" + (modules - 1) + "\n");
        for (int i = 2; i < modules; i++) {
            String a = "v" + (i - 1);
            String b = "v" + (1 + random.nextInt(i - 1));
            body.append(
                    "v" + i + " = " + (i % 2 == 0 ? "Router(" + a + " > " + b + ", " + a + ")" : a + " + " + b) + "\n");
        }
        String text = "cell C(audio x, audio w) -> (audio y) {"
                + body.toString()
                        .replace("v1 = Router(x > 0, w)", "v1 = Router(x > 0, w); side = Router(w > 0, x)")
                        .replace("+ v1\n", "+ side\n")
                + "}";
        assertThat(Cells.lower(text).program().audio().size()).isLessThan(10 * modules);
        assertThat(Performance.of(Cells.compile(text, Cells.EXACT), 1, 1))
                .isEqualTo(Performance.of(Cells.compile(text, Cells.INTERPRETED), 1, 2));
    }
}
