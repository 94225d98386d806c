package org.corelab.compiler;

import java.util.List;
import net.jqwik.api.Arbitrary;
import org.corelab.compiler.RandomCell.Gene;

/** A random network of stable filters, saturators and gated parts, on which rounding errors stay small. */
public record StableCell(List<Gene> genes) {
    public static final String PARTS = """
            macro Svf(x, F, Q) -> (lp, bp, hp) {
              g = Tan(F * (3.14159265 / @SR.R)); k = g + 1 / Q
              s1 = Z1Fbk(bp + v1); s2 = Z1Fbk(lp + v2)
              hp = MulMod(Latch(x, @SR.C) - MulMod(s1, k) - s2, 1 / (1 + g * k))
              v1 = MulMod(hp, g); bp = v1 + s1; v2 = MulMod(bp, g); lp = v2 + s2
            }
            macro Band(x, F, Q) -> (y) { _, y = Svf(x, F * (1 + @Copy.Index / 8), Q) }
            macro High(x, F, Q) -> (y) { _, _, y = Svf(x, F, Q) }
            macro Pole(x, g) -> (y) { s = Z1Fbk(y); y = s + MulMod(Latch(x, @SR.C) - s, g) }
            macro Leaky(x, a) -> (y) { y = MulMod(x, 1 - Abs(a)) + MulMod(Z1Fbk(y), a) }
            macro Blocker(x, a) -> (y) { y = x - Z1Fbk(x) + MulMod(Z1Fbk(y), a) }
            macro Allpass(x, a) -> (y) { y = MulMod(x, a) + Z1Fbk(x - MulMod(y, a)) }
            macro Direct(x, a1, a2) -> (y) { y1 = Z1Fbk(y); y = MulMod(x, 1 + a1 + a2) - MulMod(y1, a1) - MulMod(Z1Fbk(y1), a2) }
            macro Transposed(x, a1, a2) -> (y) { y = MulMod(x, 1 + a1 + a2) + Z1Fbk(Z1Fbk(-MulMod(y, a2)) - MulMod(y, a1)) }
            macro Saturate(x, a) -> (y) { y = Tanh(x + MulMod(Z1Fbk(y), a)) }
            macro Ladder(x, g, k) -> (y) { y = Pole(Pole(Pole(Pole(Tanh(x - MulMod(Z1Fbk(y), k)), g), g), g), g) }
            macro Soft(x, g, k) -> (y) { u = MulMod(x - MulMod(Z1Fbk(y), k), 2); y = Leaky(Pole(u / (1 + Abs(u)), g), 1 - g) }
            macro Gated(x, by, g) -> (y) {
              bus SR = Pack(C: Router(by > -0.25, @..SR.C), R: @..SR.R, Reset: @..SR.Reset)
              y = Svf(Pole(x, g), 3000, 1)
            }
            macro Phase(F) -> (phase) {
              last, m = Read(@SR.C); next = AddMod(last, F / @SR.R)
              over, under = Router(next >= 1, next); phase = Merge(under, AddMod(over, -1)); Write(phase, m)
            }
            """;

    private static final List<String> KINDS = List.of(
            "Svf(A, 100 + 9000 * N * k, 0.5 + 4 * N)",
            "Svf(A, 1000 * Exp(Sin(x) * N), 1)",
            "High(A, 20 + 2000 * N, 0.7)",
            "Band[copies=5](A, 200 + 4000 * N, 2) * 0.1",
            "Band[copies=35](A, 200 + 2000 * N, 1) * 0.03",
            "Pole(A, 0.001 + N * k)",
            "Leaky(A, 1.9 * N - 0.95)",
            "Blocker(A, 0.5 + 0.49 * N)",
            "Allpass(A, 1.8 * N - 0.9)",
            "Direct(A, -1.2 * N, 0.5)",
            "Transposed(A, -1.2 * N, 0.4)",
            "Saturate(A, 1.6 * N - 0.8)",
            "Ladder(A, 0.01 + 0.3 * N, 2 * k)",
            "Soft(A, 0.01 + 0.3 * N, k)",
            "Gated(A, x, 0.1 + 0.5 * N)",
            "MulMod(A, N) + MulMod(B, 0.5) - Z1Fbk(Z1Fbk(Z1Fbk(Z1Fbk(A)))) * 0.25",
            "Sin(A * 2) * Cos(B)",
            "Log(Abs(A) + 1) - Tan(0.5 * Tanh(B))",
            "Merge(A, Latch(B, Router(x > N - 0.5, x)))");

    public static Arbitrary<StableCell> arbitrary() {
        return RandomCell.genes().ofMinSize(1).ofMaxSize(6).map(StableCell::new);
    }

    public String text() {
        StringBuilder body = new StringBuilder("  v0 = x\n");
        for (int i = 0; i < genes.size(); i++) {
            Gene gene = genes.get(i);
            String kind = KINDS.get(gene.kind() % KINDS.size())
                    .replaceAll("\\bA\\b", "v" + (gene.a() % 4 == 0 ? gene.a() / 4 % (i + 1) : i))
                    .replaceAll("\\bB\\b", "v" + gene.b() % (i + 1))
                    .replaceAll("\\bN\\b", "" + gene.c() / 10_000.0);
            body.append("  v" + (i + 1) + " = " + kind + "\n");
        }
        return PARTS + "cell C(audio x, event k = 0.5) -> (audio y, event e[allowAudio]) {\n" + body + "  y = v"
                + genes.size() + "; e = Router(x > 0, y)\n}\n";
    }

    @Override
    public String toString() {
        return text().substring(PARTS.length());
    }
}
