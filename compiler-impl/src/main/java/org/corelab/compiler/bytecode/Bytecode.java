package org.corelab.compiler.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.schedule.Kernel;
import org.corelab.compiler.schedule.Schedule;
import org.corelab.compiler.schedule.Scheduler;
import org.corelab.compiler.schedule.Stage;
import org.corelab.compiler.support.Machinery;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.source.Progress;

/** A program as class files, not yet loaded. */
public final class Bytecode {
    /** HotSpot leaves a larger method to its interpreter for good. */
    public static final int METHOD_LIMIT = 8000;
    /** Instructions per kernel that make methods of about half that size. */
    public static final int USUAL_BUDGET = 400;

    private final Program program;
    private final Schedule schedule;
    private final MemoryMap memory;
    private final IdentityHashMap<Kernel, KernelClass> classes = new IdentityHashMap<>();

    private Bytecode(Program program, Schedule schedule, Progress progress) {
        this.program = program;
        this.schedule = schedule;
        Map<String, List<Stage>> stages = new LinkedHashMap<>();
        stages.put("Audio", schedule.audio());
        stages.put("VectorAudio", schedule.vectorAudio());
        stages.put("Prepare", List.of(schedule.prepare()));
        stages.put("Init", List.of(schedule.init()));
        stages.put("Event", schedule.events());
        List<Kernel> kernels =
                stages.values().stream().flatMap(some -> kernels(some).stream()).toList();
        memory = new MemoryMap(program.netlist(), schedule, kernels);
        stages.forEach((name, some) -> {
            int number = 0;
            for (Kernel kernel : kernels(some)) {
                progress.checkpoint("writing bytecode", classes.size() / (double) kernels.size());
                classes.put(kernel, KernelClass.write(name + number++, kernel, memory, schedule.species(), 0));
            }
        });
    }

    private static List<Kernel> kernels(List<Stage> stages) {
        return stages.stream().flatMap(stage -> stage.kernels().stream()).toList();
    }

    /** Writes a program in kernels of at most {@code budget} instructions, or fewer if a method would be too large. */
    public static Bytecode write(Program program, Machinery machinery, int budget, Progress progress) {
        return write(
                program,
                smaller -> Scheduler.schedule(
                        program, smaller == budget ? machinery : new Machinery(machinery.fma(), 0), smaller),
                budget,
                progress);
    }

    /** The same, with the schedule for each budget given. */
    public static Bytecode write(Program program, IntFunction<Schedule> scheduler, int budget, Progress progress) {
        Bytecode bytecode = new Bytecode(program, scheduler.apply(budget), progress);
        boolean fits = bytecode.classes.values().stream().allMatch(written -> written.methodBytes() < METHOD_LIMIT);
        return fits ? bytecode : write(program, scheduler, budget / 2, progress);
    }

    public Schedule schedule() {
        return schedule;
    }

    public List<KernelClass> classes(Stage stage) {
        return stage.kernels().stream()
                .map(kernel -> requireNonNull(classes.get(kernel)))
                .toList();
    }

    public Loaded link() {
        return new Loaded(program, schedule, memory, this::classes);
    }

    public CompiledCell load() {
        return link().cell(program.netlist().name());
    }
}
