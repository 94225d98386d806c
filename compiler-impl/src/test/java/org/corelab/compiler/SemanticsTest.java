package org.corelab.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.corelab.compiler.Cells.assertTrace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The corners of the language that the conformance cases leave out. Expected values are worked out by hand. */
class SemanticsTest {
    @Test
    void floatsRoundHalfToEvenAndSaturate() {
        assertTrace(
                "cell C[f64](event a) -> (event y) { y = Merge[int](a, a) }",
                "init ->",
                "event a=2.5 -> y=2",
                "event a=3.5 -> y=4",
                "event a=-1e30 -> y=-2147483648",
                "event a=nan -> y=0");
    }

    @Test
    void aQuickConstTakesTheTypeOfItsInput() {
        assertTrace(
                "cell C() -> (event i, event f) { k = 16777217; i = BitAnd(k, 1); f = Sub[f64](k, Const[value=16777217]()) }",
                "init -> i=1 f=1");
    }

    @Test
    void busesAndFibersKeepTheirType() {
        assertTrace("""
                macro Low() -> (y) { y = BitAnd(@B.N, 1) }
                cell C() -> (event y) { bus B = Pack(N: Const[int, value=16777217]()); y = Low() }""", "init -> y=1");
    }

    @Test
    void expAndLogTakeABase() {
        assertTrace(
                "cell C(event a) -> (event p, event q, event r) { p = Exp[base=2](a); q = Log[base=2, accuracy=0.01](p); r = Log(Exp(a)) }",
                "init a=3 -> p=8 q=3 r=3");
    }

    @Test
    void onlyNotEqualHoldsForNaN() {
        assertTrace("""
                cell C(event a) -> (event lt, event ge, event ne, event eq) {
                  lt = Router(a < 0, a); ge = Router(a >= 0, a); ne = Router(a != a, a); eq = Router(a == a, a)
                }""", "init ->", "event a=nan -> ne=nan", "event a=1 -> ge=1 eq=1");
    }

    @Test
    void memoryAndBoolsPassThroughMacroPorts() {
        assertTrace("""
                macro Bump(bool up, clock, int mem m) -> (int mem after) {
                  go = Router(up, clock)
                  n, read = Read[int](go, m)
                  after = Write[int](AddMod[int](n, 1), read)
                }
                cell C(event a) -> (event y) { y = Read[int](a, Bump(a > 1, a, Bump(a > 0, a))) }""", "init ->", "event a=0 -> y=0", "event a=1 -> y=1", "event a=2 -> y=3");
    }

    @Test
    void aMacroOfStatedPrecisionReachesATableOfThatPrecision() {
        assertTrace(
                "cell C(event a) -> (event y) { y = Sub[f64](ReadAt[f64](a, 1, Table[f64, values=(0, 100000001)]()), 100000000) }",
                "init -> y=-100000000",
                "event a=0 -> y=1");
    }

    @Test
    void phantomFibersSplitAndCanBeOverridden() {
        assertTrace("""
                cell C(event a) -> (event b, event fixed) {
                  clash = BundleMerge(Pack(A: a, B: a), Pack(A: 1))
                  _, rest = BundleSplit(Pack(A: _), clash)
                  b = BundleMerge(rest, Pack(A: 2)).B
                  fixed = BundleMerge[override=1](Pack(A: 7), clash).A
                }""", "init -> fixed=7", "event a=3 -> b=3");
    }

    @Test
    void receptionBusesTakeBundlesAndDefaultToZero() {
        assertTrace("""
                macro Inner(x) { v = receive Up; send ..Up = Pack(V: x + v) }
                cell C(event a) -> (event y) { Inner(a); y = (receive Up).V }""", "init -> y=0", "event a=4 -> y=4");
    }

    @Test
    void aDefaultConnectionCanPickUpTheParentsClock() {
        assertTrace("""
                macro Count(bundle clock = @..SR) -> (y) { bus SR = clock; y = AddMod(Z1Fbk(y), 1) }
                cell C(event a) -> (audio free, audio stepped) {
                  free = Count()
                  stepped = Count(Pack(C: a, Reset: @SR.Reset))
                }""", "init ->", "tick -> free=1 stepped=0", "event a=0 ->", "tick -> free=2 stepped=1");
    }

    @Test
    void nestedCopiesSeeTheOuterIndexInParentMode() {
        assertTrace("""
                macro Inner() -> (y) { y = 10 * @..Copy.Index + @Copy.Index / @Copy.Count }
                macro Outer() -> (y) { y = Inner[copies=2]() }
                cell C() -> (event y) { y = Outer[copies=3]() }""", "init -> y=61.5");
    }

    @Test
    void aLoopThroughABusAroundASolidMacroIsDelayed() {
        assertTrace("""
                macro Half() -> (y) { y = MulMod(@Back, 0.5) }
                cell C(audio x) -> (audio y) { y = x + Half(); bus Back = y }""", "init ->", "tick x=1 -> y=1", "tick -> y=0.5", "tick -> y=0.25");
    }

    @Test
    void aLoopIsCutOnAScalarEvenIfItClosesOnABool() {
        assertTrace("""
                cell C(audio x) -> (event y[allowAudio]) { low = v < 1; y = Router(low, x); v = Router(low, x) }""", "init -> y=0", "tick x=2 -> y=2", "tick x=3 ->");
    }

    @Test
    void anImplicitDelayKeepsIntsWholeAndObeysReset() {
        assertTrace("""
                cell C(event reset) -> (audio y) {
                  bus SR = BundleMerge[override=2](@..SR, Pack(Reset: reset))
                  n = Add[int](n, ILatch(16777217, @SR.C))
                  y = BitAnd(n, 255)
                }""", "init ->", "tick -> y=1", "tick -> y=2", "event reset=5 ->", "tick -> y=1");
    }

    @Test
    void theOrderOfStatementsNeverMovesAnImplicitDelay() {
        List<String> statements = new ArrayList<>(
                List.of("a = x + c", "b = a * 0.5 + d", "c = b - 0.25 * a", "d = c * k", "p = Z1Fbk(b)", "q = d"));
        List<String> steps = List.of("init", "tick x=1", "event k=0.1", "tick", "tick x=2", "tick");
        Set<List<Map<String, Double>>> traces = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            Collections.shuffle(statements, new Random(seed));
            String text = "cell C(audio x, event k = 0.3) -> (audio p, audio q) {" + String.join(";", statements) + "}";
            traces.add(Cells.trace(Cells.compile(text, Cells.EXACT), steps));
        }
        assertThat(traces).hasSize(1);
    }

    @Test
    void aSecondInitIsAHardReset() {
        assertTrace("""
                cell C(event a) -> (event y) {
                  old, read = ReadAt(a, 0, Array[size=2]()); y = old + a; WriteAt(y, 0, read)
                }""", "init ->", "event a=nan -> y=nan", "event a=1 -> y=nan", "init ->", "event a=1 -> y=1");
    }

    @Test
    void ownAndImportedMacrosHideTheLibrarysButNotInsideIt(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("my parts"));
        Files.writeString(
                folder.resolve("my parts/b.core"), "import \"../a.core\"\nmacro Latch(x, c) -> (y) { y = Seven() }");
        Path main = Files.writeString(folder.resolve("a.core"), """
                import "my parts\\b.core"
                macro Seven() -> (y) { y = 7 }
                cell C(event a) -> (event p, event q) { p = Latch(a, a); q = MulMod(a, 2) }""");
        assertTrace(Cells.load(main), List.of("init", "event a=4"), List.of("p=7", "q=8"));
    }
}
