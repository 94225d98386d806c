package org.corelab.compiler.optimise;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corelab.compiler.analysis.Chaos;
import org.corelab.compiler.ir.Code;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.support.Machinery;
import org.corelab.model.compile.Mode;

/** The passes, in the order in which they run. Each can also run alone, and dead code is dropped after each. */
public enum Pass {
    DEAD_CODE(false, (program, machinery) -> program),
    MERGE_STATE(false, (program, machinery) -> StateMerging.merge(program)),
    FOLD(false, (program, machinery) -> copy(program, true, false)),
    SHARE(false, (program, machinery) -> copy(program, true, true)),
    SELECTS(false, (program, machinery) -> program.withAudio(Selects.speculate(program.audio()))),
    DN_CANCEL(true, (program, machinery) -> program.withAudio(DnCancels.move(program.audio()))),
    REORDER(true, (program, machinery) -> program.withAudio(Sums.reorder(program.audio(), machinery.vectorBytes()))),
    FUSE(true, (program, machinery) -> machinery.fma() ? program.withAudio(Fusing.fuse(program.audio())) : program),
    RECURRENCES(true, Recurrences::restate),
    SHORTCUTS(true, Shortcuts::take),
    FUNCTIONS(
            true,
            (program, machinery) -> machinery.fma() ? program.withAudio(Functions.inline(program.audio())) : program),
    HOIST(false, (program, machinery) -> Hoisting.hoist(program));

    @SuppressWarnings("ImmutableEnumChecker") // the functions hold no state
    private final BiFunction<Program, Machinery, Program> work;

    /** Whether it may change how results are rounded, and so belongs to tuned mode. */
    private final boolean rounds;

    Pass(boolean rounds, BiFunction<Program, Machinery, Program> work) {
        this.rounds = rounds;
        this.work = work;
    }

    public static List<Pass> of(Mode mode) {
        return Stream.of(values())
                .filter(pass -> mode == Mode.TUNED || !pass.rounds)
                .toList();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @SuppressWarnings("ReferenceEquality") // a pass that finds nothing to do gives back what it got
    public Program apply(Program program, Machinery machinery) {
        if (rounds && Chaos.rules(program.audio())) {
            return program;
        }
        Program changed = work.apply(program, machinery);
        List<Handler> before = program.handlers();
        List<Handler> after = changed.handlers();
        boolean same = IntStream.range(0, before.size()).allMatch(i -> before.get(i) == after.get(i));
        return same && this != DEAD_CODE ? program : DeadCode.remove(changed);
    }

    private static Program copy(Program program, boolean fold, boolean share) {
        return program.map(handler -> handler.rewrite(new Code(fold, share), (out, in, index) -> out.add(in)));
    }
}
