package org.corelab.compiler.run;

import java.util.Objects;
import org.corelab.compiler.number.Type;
import org.corelab.model.run.CellPort;
import org.corelab.model.run.CellPorts;
import org.corelab.model.run.EventList;
import org.corelab.model.run.EventSink;
import org.corelab.model.run.Processor;

/** All of a processor but its handlers: argument checks, sample conversion, and delivering events on their frames. */
public abstract class AbstractProcessor implements Processor {
    private static final int STAGED_FRAMES = 256;
    private static final EventList NO_EVENTS = new EventList(0);

    private final CellPorts ports;
    private final Type precision;
    private final int audioInputs;
    private final int audioOutputs;
    private final CellPort[] eventInputs;
    private final double[] initialValues;
    private final boolean[] given;
    private final Object[] stagedInputs;
    private final Object[] stagedOutputs;
    private EventSink sink = EventSink.DISCARD;
    /** What turns a frame of the handlers into a frame of the caller's arrays. */
    private int frameOffset;

    private boolean initialized;

    protected AbstractProcessor(CellPorts ports, Type precision) {
        this.ports = ports;
        this.precision = precision;
        audioInputs = ports.audioInputs().size();
        audioOutputs = ports.audioOutputs().size();
        eventInputs = ports.eventInputs().toArray(CellPort[]::new);
        initialValues = new double[eventInputs.length];
        given = new boolean[eventInputs.length];
        stagedInputs = staging(audioInputs);
        stagedOutputs = staging(audioOutputs);
    }

    private Object[] staging(int channels) {
        return precision == Type.F32 ? new float[channels][STAGED_FRAMES] : new double[channels][STAGED_FRAMES];
    }

    /** Zeroes all state and runs the init handler, in which event input i sends {@code values[i]} if it is given. */
    protected abstract void runInit(double sampleRate, double[] values, boolean[] given);

    protected abstract void runEvent(int input, double value);

    /** Runs the audio handler on arrays of the cell's own sample type, of which no output is also an input. */
    protected abstract void runAudio(Object[] inputs, Object[] outputs, int from, int to);

    /** Passes on what an event output sent. Outside the audio handler the frame is 0. */
    protected final void send(int frame, int output, double value) {
        sink.event(frame + frameOffset, output, value);
    }

    @Override
    public final CellPorts ports() {
        return ports;
    }

    @Override
    public final void setEventSink(EventSink sink) {
        this.sink = sink;
    }

    @Override
    public final void initialize(double sampleRate) {
        initialize(sampleRate, NO_EVENTS);
    }

    @Override
    public final void initialize(double sampleRate, EventList values) {
        for (int input = 0; input < eventInputs.length; input++) {
            given[input] = eventInputs[input].defaultValue().isPresent();
            initialValues[input] =
                    precision.convert(eventInputs[input].defaultValue().orElse(0));
        }
        for (int i = 0; i < values.size(); i++) {
            given[values.input(i)] = true;
            initialValues[values.input(i)] = precision.convert(values.value(i));
        }
        initialized = true;
        frameOffset = 0;
        runInit(precision.convert(sampleRate), initialValues, given);
    }

    @Override
    public final void event(int input, double value) {
        requireInitialized();
        deliver(0, input, value);
    }

    @Override
    public final void process(float[][] inputs, float[][] outputs, int from, int to) {
        run(inputs, outputs, from, to, NO_EVENTS);
    }

    @Override
    public final void process(double[][] inputs, double[][] outputs, int from, int to) {
        run(inputs, outputs, from, to, NO_EVENTS);
    }

    @Override
    public final void process(float[][] inputs, float[][] outputs, int from, int to, EventList events) {
        run(inputs, outputs, from, to, events);
    }

    @Override
    public final void process(double[][] inputs, double[][] outputs, int from, int to, EventList events) {
        run(inputs, outputs, from, to, events);
    }

    private void requireInitialized() {
        if (!initialized) {
            throw new IllegalStateException("initialize the processor first");
        }
    }

    private void deliver(int frame, int input, double value) {
        frameOffset = frame;
        runEvent(Objects.checkIndex(input, eventInputs.length), precision.convert(value));
    }

    private void run(Object[] inputs, Object[] outputs, int from, int to, EventList events) {
        requireInitialized();
        requireFit(inputs, audioInputs, from, to);
        requireFit(outputs, audioOutputs, from, to);
        boolean direct = inputs instanceof float[][] == (precision == Type.F32) && !overlap(inputs, outputs);
        int at = from;
        for (int next = 0; next <= events.size(); next++) {
            int until = next == events.size() ? to : Math.max(at, Math.min(to, events.frame(next)));
            if (!direct) {
                runStaged(inputs, outputs, at, until);
            } else if (at < until) {
                frameOffset = 0;
                runAudio(inputs, outputs, at, until);
            }
            at = until;
            if (next < events.size()) {
                deliver(at, events.input(next), events.value(next));
            }
        }
    }

    private static void requireFit(Object[] channels, int needed, int from, int to) {
        if (channels.length < needed) {
            throw new IllegalArgumentException("the cell needs " + needed + " channels, not " + channels.length);
        }
        for (int i = 0; i < needed; i++) {
            int length = channels[i] instanceof float[] floats ? floats.length : ((double[]) channels[i]).length;
            Objects.checkFromToIndex(from, to, length);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean overlap(Object[] inputs, Object[] outputs) {
        for (int i = 0; i < audioInputs; i++) {
            for (int o = 0; o < audioOutputs; o++) {
                if (inputs[i] == outputs[o]) {
                    return true;
                }
            }
        }
        return false;
    }

    private void runStaged(Object[] inputs, Object[] outputs, int from, int to) {
        for (int at = from; at < to; ) {
            int frames = Math.min(STAGED_FRAMES, to - at);
            for (int i = 0; i < audioInputs; i++) {
                copy(inputs[i], at, stagedInputs[i], 0, frames);
            }
            frameOffset = at;
            runAudio(stagedInputs, stagedOutputs, 0, frames);
            for (int o = 0; o < audioOutputs; o++) {
                copy(stagedOutputs[o], 0, outputs[o], at, frames);
            }
            at += frames;
        }
    }

    private static void copy(Object source, int from, Object target, int to, int frames) {
        if (source instanceof float[] floats && target instanceof double[] doubles) {
            for (int i = 0; i < frames; i++) {
                doubles[to + i] = floats[from + i];
            }
        } else if (source instanceof double[] doubles && target instanceof float[] floats) {
            for (int i = 0; i < frames; i++) {
                floats[to + i] = (float) doubles[from + i];
            }
        } else {
            System.arraycopy(source, from, target, to, frames);
        }
    }
}
