package org.corelab.compiler.optimise;

import static org.corelab.compiler.ir.Instruction.NONE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.corelab.compiler.analysis.Cycles;
import org.corelab.compiler.analysis.Throughput;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.support.Machinery;

/**
 * Shortens the linear stretches of a cycle that cannot be restated whole, such as the poles behind a saturator. Along
 * the critical path each value is a gain times the value at the start of the stretch, plus terms that are known sooner;
 * so one multiply-add takes the place of the stretch. Gains are only ever multiplied, never summed, which would round a
 * slow filter's small weight away.
 */
final class Shortcuts {
    /** Gain * late + early, in the handler being built. The last may be NONE. */
    private record Stretch(int late, int gain, int early, int length) {}

    private static final int LEAST_GAIN = 3;

    private final Handler audio;
    private final Cycles cycles;
    /** For each linear step of a critical path, the step before it. */
    private final Map<Integer, Integer> before = new HashMap<>();

    private Shortcuts(Handler audio, Cycles cycles) {
        this.audio = audio;
        this.cycles = cycles;
    }

    static Program take(Program program, Machinery machinery) {
        Cycles cycles = new Cycles(program.audio());
        Shortcuts pass = new Shortcuts(program.audio(), cycles);
        cycles.all().forEach(cycle -> pass.follow(cycles.criticalPath(cycle)));
        if (pass.before.values().stream().noneMatch(pass.before::containsKey)) {
            return program;
        }
        Program shorter = DeadCode.remove(program.withAudio(pass.rewrite(machinery.fma())));
        return frameTime(shorter.audio()) + LEAST_GAIN <= frameTime(program.audio()) ? shorter : program;
    }

    /** A frame takes as long as its slowest cycle, or as its work, whichever is more. */
    private static double frameTime(Handler audio) {
        Cycles cycles = new Cycles(audio);
        return Math.max(cycles.period(), Throughput.of(audio, cycles));
    }

    private void follow(List<Integer> path) {
        for (int i = 0; i < path.size(); i++) {
            int step = path.get(i);
            int last = path.get((i + path.size() - 1) % path.size());
            if (isLinearIn(step, last)) {
                before.put(step, last);
            }
        }
    }

    private boolean isLinearIn(int step, int operand) {
        Instruction in = audio.get(step);
        long times = IntStream.range(0, in.op().arity())
                .filter(i -> in.operand(i) == operand)
                .count();
        if (!in.type().isFloat() || times != 1) {
            return false;
        }
        return switch (in.op()) {
            case ADD, SUB, NEG -> true;
            case MUL, FMA -> in.c() == operand || !cycles.together(in.a() == operand ? in.b() : in.a(), step);
            default -> false;
        };
    }

    private Handler rewrite(boolean fma) {
        Set<Integer> continued = new HashSet<>(before.values());
        Map<Integer, Stretch> stretches = new HashMap<>();
        return audio.rewrite((out, in, index) -> {
            Integer last = before.get(index);
            if (last == null) {
                return out.add(in);
            }
            Formulas f = new Formulas(out, in.type(), fma);
            Instruction old = audio.get(index);
            int side = old.a() == last ? 0 : old.b() == last ? 1 : 2;
            Stretch sofar = old.guard() == audio.get(last).guard() ? stretches.get(last) : null;
            Stretch stretch =
                    extend(sofar != null ? sofar : new Stretch(in.operand(side), f.number(1), NONE, 0), in, side, f);
            stretches.put(index, stretch);
            if (continued.contains(index) || stretch.length() < 2) {
                return out.add(in);
            }
            return stretch.early() == NONE
                    ? f.multiply(stretch.gain(), stretch.late())
                    : f.multiplyAdd(stretch.gain(), stretch.late(), stretch.early());
        });
    }

    /** Takes a stretch through an instruction, of which it is operand number {@code side}. */
    private static Stretch extend(Stretch stretch, Instruction in, int side, Formulas f) {
        int gain = stretch.gain();
        int early = stretch.early();
        int other = side == 0 ? in.b() : in.a();
        if (in.op() == Op.NEG || (in.op() == Op.SUB && side == 1)) {
            gain = f.negate(gain);
            early = early == NONE ? NONE : f.negate(early);
        }
        if (in.op() == Op.ADD || in.op() == Op.SUB) {
            int term = in.op() == Op.SUB && side == 0 ? f.negate(other) : other;
            early = early == NONE ? term : f.add(early, term);
        } else if (in.op() == Op.FMA && side == 2) {
            early = early == NONE ? f.multiply(in.a(), in.b()) : f.multiplyAdd(in.a(), in.b(), early);
        } else if (in.op() != Op.NEG) {
            gain = f.multiply(gain, other);
            early = early == NONE
                    ? in.c()
                    : in.op() == Op.MUL ? f.multiply(early, other) : f.multiplyAdd(early, other, in.c());
        }
        return new Stretch(stretch.late(), gain, early, stretch.length() + 1);
    }
}
