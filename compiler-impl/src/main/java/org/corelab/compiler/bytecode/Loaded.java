package org.corelab.compiler.bytecode;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.run.RunnableCell;
import org.corelab.compiler.schedule.Kernel;
import org.corelab.compiler.schedule.Schedule;
import org.corelab.compiler.schedule.Stage;
import org.corelab.compiler.vector.Species;
import org.corelab.model.run.CellPorts;
import org.corelab.model.run.CompiledCell;
import org.jspecify.annotations.Nullable;

/** The code of a cell, in a class loader of its own that goes when the cell and its processors do. */
public final class Loaded {
    private static final int ATTEMPTS = 4;

    private final CellPorts ports;
    private final Type precision;
    private final MemoryMap memory;
    private final Mirrors mirrors;
    private final StateMap state;
    private final Loader loader = new Loader();
    private final Routine init;
    private final Routine prepare;
    private final Routine[] audio;
    private final Routine[] events;
    private final Species species;
    private final boolean hasLanes;
    private boolean warm;
    /** The vector stages until they have been tried; loading their classes needs the Vector API. */
    private List<List<KernelClass>> untried;
    /** Empty until the vector stages are ready for the audio thread. */
    private volatile Routine[] vectorAudio = {};

    Loaded(Program program, Schedule schedule, MemoryMap memory, Function<Stage, List<KernelClass>> classes) {
        ports = program.netlist().ports();
        precision = program.netlist().precision();
        state = new StateMap(program, memory);
        this.memory = memory;
        species = schedule.species();
        mirrors = new Mirrors(schedule, memory);
        init = routine(classes.apply(schedule.init()));
        prepare = routine(classes.apply(schedule.prepare()));
        audio = routines(schedule.audio().stream().map(classes).toList());
        events = routines(schedule.events().stream().map(classes).toList());
        untried = schedule.vectorAudio().stream().map(classes).toList();
        hasLanes = untried.stream().anyMatch(stage -> stage.get(0).kernel().shape() == Kernel.Shape.ACROSS);
    }

    private Routine[] routines(List<List<KernelClass>> stages) {
        return stages.stream().map(this::routine).toArray(Routine[]::new);
    }

    private Routine routine(List<KernelClass> stage) {
        Routine[] parts = stage.stream().map(loader::instantiate).toArray(Routine[]::new);
        if (parts.length == 1 && stage.get(0).kernel().shape() != Kernel.Shape.ONCE) {
            return parts[0];
        }
        return (machine, from, to) -> {
            for (int frame = from; frame < to; frame++) {
                for (Routine part : parts) {
                    part.run(machine, frame, frame + 1);
                }
            }
        };
    }

    public CompiledCell cell(String name) {
        return new RunnableCell(name, ports, precision, this::newProcessor, this::warmUp);
    }

    public BytecodeProcessor newProcessor() {
        return newProcessor(() -> vectorAudio);
    }

    BytecodeProcessor newProcessor(Supplier<Routine[]> vector) {
        return new BytecodeProcessor(
                ports,
                precision,
                memory,
                new BytecodeProcessor.Routines(init, prepare, audio, events, vector, mirrors, state));
    }

    /** The vector stages as they are, cold; none if there are none or the Vector API is missing. */
    synchronized Routine[] loadVectorAudio() {
        return !untried.isEmpty() && VectorModule.load() ? routines(untried) : new Routine[0];
    }

    public synchronized boolean warmUp() {
        if (warm) {
            return vectorAudio.length > 0;
        }
        Warming vector = warmVectorAudio();
        // Lanes also run the branches that are gated off, as all may be just now; that is no reason to go without.
        if (vector == null || !hasLanes) {
            Routine[] none = {};
            Warming scalar = new Warming(newProcessor(() -> none), precision);
            scalar.settle();
            if (vector != null && scalar.bestTime() < vector.bestTime()) {
                vectorAudio = none;
            }
        }
        warm = !Thread.currentThread().isInterrupted();
        untried = warm ? List.of() : untried;
        return vectorAudio.length > 0;
    }

    /** Puts the vector stages to use as soon as they are ready; null if they never are. */
    private @Nullable Warming warmVectorAudio() {
        for (int attempt = 1; attempt <= ATTEMPTS && !Thread.currentThread().isInterrupted(); attempt++) {
            Routine[] stages = loadVectorAudio();
            if (stages.length == 0) {
                return null;
            }
            Warming vector = new Warming(newProcessor(() -> stages), precision);
            if (vector.stopsAllocating()) {
                vectorAudio = stages;
                return vector;
            }
            int padding = attempt;
            untried = untried.stream()
                    .map(stage -> stage.stream()
                            .map(written -> written.padded(memory, species, padding))
                            .toList())
                    .toList();
        }
        return null;
    }

    private static final class Loader extends ClassLoader {
        Loader() {
            super(Routine.class.getClassLoader());
        }

        Routine instantiate(KernelClass written) {
            Class<?> known = findLoadedClass(written.name());
            Class<?> defined =
                    known != null ? known : defineClass(written.name(), written.file(), 0, written.file().length);
            try {
                return defined.asSubclass(Routine.class).getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot instantiate " + written.name(), e);
            }
        }

        /** The platform's module loaders do not know of a JDK module that was added late. */
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return name.startsWith("jdk.") ? getPlatformClassLoader().loadClass(name) : super.loadClass(name, resolve);
        }
    }
}
