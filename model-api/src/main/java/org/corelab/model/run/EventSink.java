package org.corelab.model.run;

/** Receives what a cell's event outputs send. It is called on the processing thread, so it must not block. */
@FunctionalInterface
public interface EventSink {
    EventSink DISCARD = (frame, output, value) -> {};

    /**
     * One event. Events come in order of time, and those of one instant in port order.
     *
     * @param frame the index, in the arrays being processed, of the frame on which or before which it was sent; 0 for
     *     what {@link Processor#initialize} and {@link Processor#event} cause
     * @param output the number of the event output
     */
    void event(int frame, int output, double value);
}
