package org.corelab.compiler.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.netlist.Netlist;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.run.RunnableCell;
import org.corelab.compiler.schedule.Kernel;
import org.corelab.compiler.schedule.Schedule;
import org.corelab.compiler.schedule.Scheduler;
import org.corelab.compiler.schedule.Stage;
import org.corelab.model.run.CellPorts;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.source.Progress;

/** A program as class files, not yet loaded. */
public final class Bytecode {
    /** HotSpot leaves a larger method to its interpreter for good. */
    public static final int METHOD_LIMIT = 8000;
    /** Instructions per kernel that make methods of about half that size. */
    public static final int USUAL_BUDGET = 360;

    private final Netlist netlist;
    private final Schedule schedule;
    private final MemoryMap memory;
    private final IdentityHashMap<Kernel, KernelClass> classes = new IdentityHashMap<>();

    private Bytecode(Program program, int budget, Progress progress) {
        netlist = program.netlist();
        schedule = Scheduler.schedule(program, budget);
        Map<String, List<Stage>> stages = new LinkedHashMap<>();
        stages.put("Audio", schedule.audio());
        stages.put("Prepare", List.of(schedule.prepare()));
        stages.put("Init", List.of(schedule.init()));
        stages.put("Event", schedule.events());
        List<Kernel> kernels =
                stages.values().stream().flatMap(some -> kernels(some).stream()).toList();
        memory = new MemoryMap(netlist, schedule, kernels);
        stages.forEach((name, some) -> {
            int number = 0;
            for (Kernel kernel : kernels(some)) {
                progress.checkpoint("writing bytecode", classes.size() / (double) kernels.size());
                classes.put(kernel, KernelClass.write(name + number++, kernel, memory));
            }
        });
    }

    private static List<Kernel> kernels(List<Stage> stages) {
        return stages.stream().flatMap(stage -> stage.kernels().stream()).toList();
    }

    /** Writes a program in kernels of at most {@code budget} instructions, or fewer if a method would be too large. */
    public static Bytecode write(Program program, int budget, Progress progress) {
        Bytecode bytecode = new Bytecode(program, budget, progress);
        boolean fits = bytecode.classes.values().stream().allMatch(written -> written.methodBytes() < METHOD_LIMIT);
        return fits ? bytecode : write(program, budget / 2, progress);
    }

    public Schedule schedule() {
        return schedule;
    }

    public List<KernelClass> classes(Stage stage) {
        return stage.kernels().stream()
                .map(kernel -> requireNonNull(classes.get(kernel)))
                .toList();
    }

    /** Loads the classes in a loader of their own, which goes when the cell and its processors do. */
    public CompiledCell load() {
        Loader loader = new Loader();
        Function<Stage, Routine> routine = stage -> {
            Routine[] parts = classes(stage).stream().map(loader::instantiate).toArray(Routine[]::new);
            return parts.length == 1 && stage.kernels().get(0).shape() != Kernel.Shape.ONCE ? parts[0] : inTurns(parts);
        };
        BytecodeProcessor.Routines routines = new BytecodeProcessor.Routines(
                routine.apply(schedule.init()),
                routine.apply(schedule.prepare()),
                schedule.audio().stream().map(routine).toList(),
                schedule.events().stream().map(routine).toList());
        return cell(netlist.name(), netlist.ports(), netlist.precision(), memory, routines);
    }

    /** Static, so that the cell does not keep the netlist and the class files alive. */
    private static CompiledCell cell(
            String name, CellPorts ports, Type precision, MemoryMap memory, BytecodeProcessor.Routines routines) {
        return new RunnableCell(
                name, ports, precision, () -> new BytecodeProcessor(ports, precision, memory, routines));
    }

    private static Routine inTurns(Routine[] parts) {
        return (machine, from, to) -> {
            for (int frame = from; frame < to; frame++) {
                for (Routine part : parts) {
                    part.run(machine, frame, frame + 1);
                }
            }
        };
    }

    private static final class Loader extends ClassLoader {
        Loader() {
            super(Routine.class.getClassLoader());
        }

        Routine instantiate(KernelClass written) {
            Class<?> defined = defineClass(written.name(), written.file(), 0, written.file().length);
            try {
                return defined.asSubclass(Routine.class).getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot instantiate " + written.name(), e);
            }
        }
    }
}
