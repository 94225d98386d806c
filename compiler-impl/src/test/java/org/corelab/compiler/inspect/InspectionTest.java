package org.corelab.compiler.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.corelab.compiler.Cells;
import org.corelab.compiler.StableCell;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.inspect.Cost;
import org.corelab.model.inspect.Estimate;
import org.corelab.model.inspect.HandlerInfo;
import org.corelab.model.inspect.Inspection;
import org.corelab.model.inspect.ModuleRef;
import org.corelab.model.inspect.Watch;
import org.corelab.model.run.Processor;
import org.corelab.model.source.Progress;
import org.junit.jupiter.api.Test;

class InspectionTest {
    private static final String TEXT = StableCell.PARTS + """
            cell C(audio x, event k = 1) -> (audio y) {
              dear = Tanh[f64](Tanh[f64](x))
              y = Svf(dear, 1000 * k, 2) + Band[copies=4](x, 300, 2) + 0.1 * y
            }""";

    private final Inspection inspection = Cells.inspect(TEXT, CompileOptions.DEFAULT);
    private final HandlerInfo audio = inspection.handlers().get(1);

    private static void assertPointsAtItsModule(ModuleRef module) {
        String written = TEXT.substring(module.span().offset());
        String name = module.path().replaceAll(".*/|[#\\[].*", "");
        assertThat(written.startsWith(name) || "+-*/".indexOf(written.charAt(0)) >= 0 || name.equals("implicit delay"))
                .as("%s", module)
                .isTrue();
    }

    @Test
    void everyLineOfEveryPassIsTiedToItsModule() {
        assertThat(inspection.passes())
                .startsWith("lower", "dead-code")
                .contains("recurrences")
                .endsWith("hoist");
        for (String pass : inspection.passes()) {
            Stream.concat(audio.ir(pass).stream(), audio.source(pass).stream())
                    .filter(line -> !line.text().matches("(#|//|}).*"))
                    .forEach(line -> assertPointsAtItsModule(line.module()));
        }
        assertThat(audio.ir("lower")).anyMatch(line -> line.text().contains("dn_cancel"));
        assertThat(audio.ir("dn-cancel")).noneMatch(line -> line.text().contains("dn_cancel"));
        assertThat(audio.source("hoist")).anyMatch(line -> line.text().matches("double v\\d+_dear = .*tanh.*"));
    }

    @Test
    void bytecodeComesWithItsSizesAndModules() {
        assertThat(audio.bytecode()).allMatch(method -> method.bytes() > 0 && method.bytes() < 8000);
        assertThat(audio.bytecode().stream()
                        .flatMap(method -> method.lines().stream())
                        .filter(line -> line.text().contains("Math.tanh")))
                .isNotEmpty()
                .allMatch(line -> line.module().path().equals("Tanh"));
    }

    @Test
    void listsTheImplicitDelay() {
        assertThat(inspection.delays())
                .singleElement()
                .satisfies(delay -> assertThat(delay.from() + " " + delay.to()).isEqualTo("y input 'b' of 'Mul'"));
    }

    @Test
    void theEstimateCountsOperationsAndFindsTheSlowestCycle() {
        Estimate estimate = Cells.inspect(
                        StableCell.PARTS + "cell C(audio x) -> (audio y) { y = Saturate(Pole(x, 0.1), 0.5) }",
                        Cells.EXACT)
                .estimate();
        assertThat(estimate.operations().macros())
                .extracting(share -> share.module().path() + " " + share.amount())
                .containsExactly("Pole 4.0", "Saturate 4.0");
        assertThat(estimate.criticalCycle())
                .extracting(ModuleRef::path)
                .containsExactly("Saturate/Z1Fbk", "Saturate/MulMod", "Saturate/Add", "Saturate/Tanh");
    }

    /** How well the parts add up to the whole is a matter of timing, and is shown in docs/inspecting.md. */
    @Test
    void theProfileGivesEveryMacroItsModulesShares() {
        Cost cost = inspection.profile(Progress.NONE).nanoseconds();
        assertThat(cost.modules().stream().mapToDouble(Cost.Share::amount).sum())
                .isPositive()
                .isCloseTo(cost.total(), withinPercentage(1e-6));
        assertThat(cost.macros())
                .extracting(share -> share.module().path())
                .containsExactly("Band[*]", "Band[*]/Svf", "Svf");
        for (Cost.Share macro : cost.macros()) {
            assertThat(cost.modules().stream()
                            .filter(share -> share.module()
                                    .path()
                                    .startsWith(macro.module().path() + "/"))
                            .mapToDouble(Cost.Share::amount)
                            .sum())
                    .isCloseTo(macro.amount(), withinPercentage(1e-6));
        }
    }

    @Test
    void aWatchNamesTheFirstModuleOfEachKind() {
        Watch watch = Cells.inspect(
                        "cell C(audio x) -> (audio y) { r = 1 / (x - 1); y = Z1Fbk(MulMod(r, 0)) + Latch(x, @SR.C) * 1e-30 }",
                        CompileOptions.DEFAULT)
                .watch();
        Cells.render(watch.cell(), 48_000, new double[] {2, 1e-10, 1, 1});
        assertThat(watch.findings())
                .extracting(found ->
                        found.kind() + " " + found.module().path() + " " + found.handler() + " " + found.frame())
                .containsExactly("DENORMAL Mul audio 1", "INFINITY Div audio 2", "NAN MulMod audio 2");
    }

    @Test
    void aProbeRecordsAnyConnection() {
        String text =
                "macro M(x) -> (y) { n = Add[int](x, @Copy.Index); y = n * 2 + 1 }\ncell C(audio x) -> (audio y) { y = M[copies=2](x) }";
        Processor processor = Cells.compile(text, CompileOptions.DEFAULT.withProbes(List.of("M[1]/n", "M[0]/Mul@1:57")))
                .newProcessor();
        float[][] out = new float[3][2];
        processor.initialize(48_000);
        processor.process(new float[][] {{1, 5}}, out, 0, 2);
        assertThat(out).isDeepEqualTo(new float[][] {{8, 24}, {2, 6}, {2, 10}});
        assertThatThrownBy(() -> Cells.compile(text, CompileOptions.DEFAULT.withProbes(List.of("n"))))
                .hasMessageContaining("did you mean 'M[0]/n'?");
    }
}
