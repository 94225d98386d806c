package org.corelab.model.run;

import java.util.Objects;

/** Input events in order of time. It has a fixed capacity, so the audio thread can fill and reuse it. */
public final class EventList {
    private final int[] frames;
    private final int[] inputs;
    private final double[] values;
    private int size;

    public EventList(int capacity) {
        frames = new int[capacity];
        inputs = new int[capacity];
        values = new double[capacity];
    }

    /**
     * Adds an event after all others of the same or an earlier frame.
     *
     * @param frame the index, in the arrays to be processed, of the first frame that the event affects
     * @param input the number of the event input
     * @return false if the list is full, and the event was not added
     */
    public boolean add(int frame, int input, double value) {
        if (size == frames.length) {
            return false;
        }
        int at = size++;
        for (; at > 0 && frames[at - 1] > frame; at--) {
            frames[at] = frames[at - 1];
            inputs[at] = inputs[at - 1];
            values[at] = values[at - 1];
        }
        frames[at] = frame;
        inputs[at] = input;
        values[at] = value;
        return true;
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    public int frame(int index) {
        return frames[Objects.checkIndex(index, size)];
    }

    public int input(int index) {
        return inputs[Objects.checkIndex(index, size)];
    }

    public double value(int index) {
        return values[Objects.checkIndex(index, size)];
    }
}
