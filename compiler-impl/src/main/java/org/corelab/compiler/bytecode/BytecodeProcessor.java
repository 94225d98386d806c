package org.corelab.compiler.bytecode;

import java.util.List;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.run.AbstractProcessor;
import org.corelab.model.run.CellPorts;

/** Runs generated kernels on a machine of its own. */
final class BytecodeProcessor extends AbstractProcessor {
    /** The loaded code of a cell. */
    record Routines(Routine init, Routine prepare, List<Routine> audio, List<Routine> events) {}

    private final Routines routines;
    private final Routine[] stages;
    private final int blockFrames;
    private final Machine machine;
    private boolean prepared;

    BytecodeProcessor(CellPorts ports, Type precision, MemoryMap memory, Routines routines) {
        super(ports, precision);
        this.routines = routines;
        stages = routines.audio().toArray(Routine[]::new);
        blockFrames = memory.blockFrames();
        machine = new Machine(memory, routines.events().size(), this::send);
    }

    @Override
    protected void runInit(double sampleRate, double[] values, boolean[] given) {
        machine.state.clear();
        machine.arrays.clear();
        machine.rate = sampleRate;
        System.arraycopy(values, 0, machine.arguments, 0, values.length);
        System.arraycopy(given, 0, machine.given, 0, given.length);
        routines.init().run(machine, 0, 1);
        prepared = false;
    }

    @Override
    protected void runEvent(int input, double value) {
        machine.arguments[input] = value;
        routines.events().get(input).run(machine, 0, 1);
        prepared = false;
    }

    @Override
    protected void runAudio(Object[] inputs, Object[] outputs, int from, int to) {
        if (!prepared) {
            routines.prepare().run(machine, 0, 1);
            prepared = true;
        }
        machine.inputs = inputs;
        machine.outputs = outputs;
        for (int start = from; start < to; ) {
            int end = start + Math.min(blockFrames, to - start);
            machine.firstFrame = start;
            for (Routine stage : stages) {
                stage.run(machine, start, end);
            }
            start = end;
        }
    }
}
