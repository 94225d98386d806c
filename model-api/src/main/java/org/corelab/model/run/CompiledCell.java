package org.corelab.model.run;

/**
 * A cell that is ready to run. It is immutable and may be shared between threads. Its code is unloaded once neither
 * it nor any of its processors is reachable. Corelab implements this interface; callers only use it.
 */
public interface CompiledCell {
    String name();

    CellPorts ports();

    /** Whether the ports carry 64-bit floats rather than 32-bit ones. */
    boolean isDoublePrecision();

    /** Allocates the state of one more instance. Do it off the audio thread. */
    Processor newProcessor();

    /**
     * Has the JIT compile the cell, and makes its vector code ready; that can take seconds, so call it in the background.
     * Processors, running ones too, change over by themselves, and their output stays the same to the bit. Until then, or
     * if the thread is interrupted, they run scalar code.
     *
     * @return whether vector code is in use
     */
    boolean warmUp();
}
