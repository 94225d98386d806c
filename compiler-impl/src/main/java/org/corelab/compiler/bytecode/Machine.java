package org.corelab.compiler.bytecode;

import org.corelab.compiler.number.Type;
import org.corelab.model.run.EventSink;

/** All that the kernels of one processor read and write. */
public final class Machine {
    public final Bank state;
    public final Bank arrays;
    public final Bank tables;
    public final Bank buffers;
    public final double[] arguments;
    public final boolean[] given;
    public final EventSink sink;
    public Object[] inputs = {};
    public Object[] outputs = {};
    public double rate;
    /** The frame that index 0 of each buffer stands for. */
    public int firstFrame;

    Machine(MemoryMap map, int eventInputs, EventSink sink) {
        state = map.newBank(MemoryMap.Region.STATE);
        arrays = map.newBank(MemoryMap.Region.ARRAYS);
        tables = map.tables();
        buffers = map.newBank(MemoryMap.Region.BUFFERS);
        arguments = new double[eventInputs];
        given = new boolean[eventInputs];
        this.sink = sink;
    }

    /** The Java array that an address points into. */
    Object pool(MemoryMap.Address address) {
        Bank bank = switch (address.region()) {
            case STATE -> state;
            case ARRAYS -> arrays;
            case TABLES -> tables;
            case BUFFERS -> buffers;
        };
        return address.type() == Type.F32 ? bank.floats : address.type() == Type.F64 ? bank.doubles : bank.ints;
    }
}
