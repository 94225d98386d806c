package org.corelab.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.arbitraries.ListArbitrary;

/**
 * Turns lists of small numbers into a Core file that always compiles. Any list gives a valid file, so jqwik can shrink
 * a failure by dropping and lowering them.
 */
public record RandomCell(List<Gene> inner, List<Gene> outer, List<Gene> body, boolean wide) {
    /** One statement: its kind, and the signals that it uses. */
    public record Gene(int kind, int a, int b, int c) {}

    private static final List<String> FORMATS = List.of("", "", "[int]", "[f64]", "[f32]");
    private static final List<String> BINARY = List.of("Add", "Sub", "Mul", "Div", "Add", "Merge", "Merge");
    private static final List<String> UNARY = List.of(
            "Neg", "Abs", "DnCancel", "Sqrt", "Sin", "Cos", "Tan", "Tanh", "Exp", "Log", "Exp[base=2]", "BitNot");
    private static final List<String> OTHERS = List.of(
            "Latch", "ILatch", "MulMod", "AddMod", "Z1Fbk", "BitAnd", "BitOr", "BitXor", "ShiftLeft", "ShiftRight");
    private static final List<String> RELATIONS = List.of("lt", "le", "gt", "ge", "eq", "ne");
    private static final List<String> CONSTANTS =
            List.of("0", "1", "-1", "0.5", "2", "3", "-0.25", "_", "@SR.C", "@SR.R", "@SR.Reset", "@Shared");

    static ListArbitrary<Gene> genes() {
        Arbitrary<Integer> number =
                Arbitraries.integers().between(0, 9999).withDistribution(RandomDistribution.uniform());
        return Combinators.combine(number, number, number, number).as(Gene::new).list();
    }

    public static RandomCell of(Random random) {
        IntFunction<List<Gene>> genes =
                count -> Stream.generate(() -> random.ints(4, 0, 10_000).toArray())
                        .limit(count)
                        .map(n -> new Gene(n[0], n[1], n[2], n[3]))
                        .toList();
        return new RandomCell(genes.apply(3), genes.apply(4), genes.apply(25), random.nextInt(3) == 0);
    }

    public static Arbitrary<RandomCell> arbitrary() {
        return Combinators.combine(
                        genes().ofMaxSize(6),
                        genes().ofMaxSize(6),
                        genes().ofMaxSize(40),
                        Arbitraries.of(false, false, true))
                .as(RandomCell::new);
    }

    public String text() {
        return "macro Inner[nonsolid](x, a = 2) -> (p, q) {\n  own = MulMod(x, 0.5 + @Copy.Index) + Z1Fbk(own * 0.5)\n"
                + new Body(inner, List.of("a", "own")).text("p", "q")
                + "}\n"
                + "macro Outer(x, int a = x) -> (p, int q) {\n"
                + "  own = AddMod(x, 1 + @Copy.Index)\n  bus Shared = @..Shared + a\n"
                + "  bus SR = Pack(C: Router(a >= 0, @..SR.C), R: @..SR.R, Reset: Merge(@..SR.Reset, Router(a == 2, a)))\n"
                + new Body(outer, List.of("x", "a", "own"), "Inner").text("p", "q") + "}\n"
                + "cell C" + (wide ? "[f64]" : "") + "(audio x, audio w, event a = 1, event b)\n"
                + "    -> (audio p, event q[allowAudio], event r, audio s, event t[allowAudio]) {\n"
                + "  bus Shared = b\n  bus Copy = Pack(Index: 0)\n"
                + new Body(body, List.of("x", "w", "a", "b"), "Outer", "Inner").text("p", "q", "r", "s", "t") + "}\n";
    }

    @Override
    public String toString() {
        return "\n" + text();
    }

    private static <T> T pick(List<T> choices, int number) {
        return choices.get(number % choices.size());
    }

    private static final class Body {
        private final List<Gene> genes;
        private final List<String> macros;
        private final List<String> signals;
        private final StringBuilder text = new StringBuilder("  array0 = Array[size=3]()\n  _, mem0 = Read(_)\n");
        private int arrays;
        private int mems;

        Body(List<Gene> genes, List<String> inputs, String... macros) {
            this.genes = genes;
            this.macros = List.of(macros);
            signals = new ArrayList<>(inputs);
        }

        String text(String... outputs) {
            for (int i = 0; i < genes.size(); i++) {
                String statement = statement(genes.get(i), "v" + i, "u" + i);
                text.append("  ").append(statement).append('\n');
                signals.add("v" + i);
                if (statement.contains(", u" + i + " =")) {
                    signals.add("u" + i);
                }
            }
            for (int i = 0; i < outputs.length; i++) {
                text.append("  " + outputs[i] + " = " + signals.get(Math.floorMod(-1 - i * i, signals.size())) + "\n");
            }
            return text.toString();
        }

        /** Mostly a recent signal; sometimes a constant, or any statement's, which may close a loop. */
        private String signal(int number) {
            int choice = number / 16;
            return switch (number % 16) {
                case 13, 14 -> pick(CONSTANTS, choice);
                case 15 -> "v" + choice % genes.size();
                case 8, 9, 10, 11, 12 -> signals.get(signals.size() - 1 - choice % Math.min(4, signals.size()));
                default -> pick(signals, choice);
            };
        }

        private String statement(Gene gene, String v, String u) {
            String a = signal(gene.a());
            String b = signal(gene.b());
            String c = signal(gene.c());
            int variant = gene.kind() / 14;
            String format = pick(FORMATS, variant / 12);
            String both = "(" + a + ", " + b + ")";
            String compare = pick(List.of("Compare", "Compare", "CompareSign"), variant / 6) + "[op="
                    + pick(RELATIONS, variant) + (gene.c() % 3 == 0 ? ", int]" : "]");
            return switch (gene.kind() % 14) {
                case 0, 1, 2 -> v + " = " + pick(BINARY, variant) + format + both;
                case 3 -> v + " = " + pick(UNARY, variant) + "(" + a + ")";
                case 4, 5 -> v + " = " + pick(OTHERS, variant) + both;
                case 6, 7 -> v + ", " + u + " = Router" + format + "(" + compare + both + ", " + c + ")";
                case 8 -> v + ", " + u + " = Router(ESCtl(" + a + "), " + b + ")";
                case 9 -> v + " = Merge(" + a + ", " + b + ", " + c + ")";
                case 10 ->
                    variant % 2 == 0
                            ? v + ", mem" + (mems + 1) + " = Read(" + a + ", mem" + mems++ + ")"
                            : v + " = Abs(" + a + "); mem" + (mems + 1) + " = Write(" + b + ", mem" + mems++ + ")";
                case 11 ->
                    variant % 2 == 0
                            ? v + ", array" + (arrays + 1) + " = ReadAt(" + a + ", " + b + ", array" + arrays++ + ")"
                            : v + " = ReadAt(" + c + ", " + a + ", Table[values=(1, -2, 0.5)]()); array" + (arrays + 1)
                                    + " = WriteAt(" + a + ", " + b + ", array" + arrays++ + ")";
                case 12 ->
                    v + " = Neg(BundleMerge[override=2](Pack(A: " + a + "), Pack(A: " + b + ", B: Pack(C: " + c + ")))"
                            + pick(List.of(".A)", ".B.C)"), variant);
                default ->
                    macros.isEmpty() || variant % 7 == 6
                            ? v + " = Z1Fbk(Z1Fbk(Z1Fbk(" + a + ")))"
                            : v + ", " + u + " = " + pick(macros, gene.c())
                                    + pick(List.of("", "[f64]", "[copies=2]", "[copies=5]", "[copies=4]"), variant)
                                    + both;
            };
        }
    }
}
