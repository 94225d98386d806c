package org.corelab.compiler.optimise;

import java.util.BitSet;
import org.corelab.compiler.analysis.Costs;
import org.corelab.compiler.analysis.Cycles;
import org.corelab.compiler.analysis.Invariants;
import org.corelab.compiler.analysis.Throughput;
import org.corelab.compiler.ir.Code;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;

/** Makes one fused multiply-add of a product and a sum, unless that lengthens a cycle that the CPU waits for. */
final class Fusing {
    private final Handler audio;
    private final BitSet invariant;
    private final Cycles cycles;
    /** Whether there is so much work that no cycle would hold a frame up, even if it were longer. */
    private final boolean busy;
    /** The products that something other than a sum needs, and that fusing therefore does not save. */
    private final BitSet neededAnyway = new BitSet();

    private Fusing(Handler audio) {
        this.audio = audio;
        invariant = Invariants.of(audio);
        cycles = new Cycles(audio);
        busy = !cycles.all().isEmpty() && Throughput.of(audio, cycles) > 2 * cycles.period();
        audio.code().stream()
                .filter(in -> in.op() != Op.ADD && in.op() != Op.SUB)
                .forEach(in -> in.forEachUse(neededAnyway::set));
    }

    static Handler fuse(Handler audio) {
        Fusing pass = new Fusing(audio);
        int[] values = new int[audio.size()];
        return audio.rewrite((out, in, index) -> {
            int side = pass.productSide(index);
            values[index] = side < 0 ? out.add(in) : pass.fused(out, audio.get(index), side, values);
            return values[index];
        });
    }

    /** Which operand of a sum to fuse, or -1. */
    private int productSide(int value) {
        Instruction sum = audio.get(value);
        if ((sum.op() != Op.ADD && sum.op() != Op.SUB) || !sum.type().isFloat() || sum.a() == sum.b()) {
            return -1;
        }
        int later = cycles.ready(sum.a(), value) > cycles.ready(sum.b(), value) ? 0 : 1;
        return pays(value, later) ? later : pays(value, 1 - later) ? 1 - later : -1;
    }

    private boolean pays(int value, int side) {
        Instruction sum = audio.get(value);
        int product = sum.operand(side);
        if (audio.get(product).op() != Op.MUL || invariant.get(product)) {
            return false;
        }
        if (busy || !cycles.isOnCycle(value)) {
            return !neededAnyway.get(product);
        }
        int multiplied = cycles.ready(product, value);
        int addend = cycles.ready(sum.operand(1 - side), value);
        int apart = Math.max(multiplied, addend) + Costs.latency(sum);
        int fused = Math.max(multiplied - Costs.latency(audio.get(product)), addend)
                + Costs.latency(Instruction.of(Op.FMA, sum.type()));
        return fused <= apart;
    }

    private int fused(Code out, Instruction sum, int side, int[] values) {
        Instruction product = audio.get(sum.operand(side));
        // A sign is free on a coefficient, since that is hoisted.
        boolean coefficientFirst = invariant.get(product.a());
        int coefficient = values[coefficientFirst ? product.a() : product.b()];
        int signal = values[coefficientFirst ? product.b() : product.a()];
        int addend = values[sum.operand(1 - side)];
        if (sum.op() == Op.SUB && side == 0) {
            addend = out.emit(Op.NEG, sum.type(), addend);
        } else if (sum.op() == Op.SUB) {
            coefficient = out.emit(Op.NEG, sum.type(), coefficient);
        }
        return out.emit(Op.FMA, sum.type(), coefficient, signal, addend);
    }
}
