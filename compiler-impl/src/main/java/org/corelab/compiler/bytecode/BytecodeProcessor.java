package org.corelab.compiler.bytecode;

import java.util.function.Supplier;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.run.AbstractProcessor;
import org.corelab.model.run.CellPorts;
import org.corelab.model.run.Processor;

/** Runs generated kernels on a machine of its own. */
public final class BytecodeProcessor extends AbstractProcessor {
    /** The loaded code of a cell. The vector stages are none until they are ready. */
    record Routines(
            Routine init,
            Routine prepare,
            Routine[] audio,
            Routine[] events,
            Supplier<Routine[]> vectorAudio,
            Mirrors mirrors,
            StateMap state) {}

    private final Routines routines;
    private final int blockFrames;
    private final Machine machine;
    private boolean prepared;
    /** Whether the vector code's copies of the state are the current ones. */
    private boolean mirrored;

    BytecodeProcessor(CellPorts ports, Type precision, MemoryMap memory, Routines routines) {
        super(ports, precision);
        this.routines = routines;
        blockFrames = memory.blockFrames();
        machine = new Machine(memory, routines.events().length, this::send);
    }

    @Override
    protected void runInit(double sampleRate, double[] values, boolean[] given) {
        machine.state.clear();
        machine.arrays.clear();
        machine.rate = sampleRate;
        System.arraycopy(values, 0, machine.arguments, 0, values.length);
        System.arraycopy(given, 0, machine.given, 0, given.length);
        mirrored = false;
        once(routines.init());
    }

    @Override
    protected void runEvent(int input, double value) {
        leaveVectors();
        machine.arguments[input] = value;
        once(routines.events()[input]);
    }

    @Override
    public Runnable stateTransfer(Processor older) {
        if (!(older instanceof BytecodeProcessor other)) {
            return () -> {};
        }
        Runnable copy = routines.state().transfer(other.routines.state(), other.machine, machine);
        return () -> {
            other.leaveVectors();
            leaveVectors();
            copy.run();
            prepared = false;
        };
    }

    private void leaveVectors() {
        if (mirrored) {
            routines.mirrors().copyBack(machine);
            mirrored = false;
        }
    }

    private void once(Routine routine) {
        routine.run(machine, 0, 1);
        prepared = false;
    }

    @Override
    protected void runAudio(Object[] inputs, Object[] outputs, int from, int to) {
        if (!prepared) {
            once(routines.prepare());
            prepared = true;
        }
        Routine[] vector = routines.vectorAudio().get();
        if (vector.length == 0) {
            leaveVectors();
        } else if (!mirrored) {
            routines.mirrors().copyIn(machine);
            mirrored = true;
        }
        machine.inputs = inputs;
        machine.outputs = outputs;
        for (int start = from; start < to; ) {
            int end = start + Math.min(blockFrames, to - start);
            machine.firstFrame = start;
            for (Routine stage : mirrored ? vector : routines.audio()) {
                stage.run(machine, start, end);
            }
            if (mirrored) {
                routines.mirrors().advance(machine, end - start);
            }
            start = end;
        }
    }

    /**
     * Runs the last block again, each stage several times over before the next, and puts the nanoseconds that each
     * took per frame in {@code times}. The state moves on in no useful way.
     */
    public void timeStages(int frames, int repeats, double[] times) {
        Routine[] stages = mirrored ? routines.vectorAudio().get() : routines.audio();
        int length = Math.min(frames, blockFrames);
        machine.firstFrame = 0;
        for (int i = 0; i < stages.length; i++) {
            long start = System.nanoTime();
            for (int repeat = 0; repeat < repeats; repeat++) {
                stages[i].run(machine, 0, length);
            }
            times[i] = (System.nanoTime() - start) / ((double) repeats * length);
        }
    }
}
