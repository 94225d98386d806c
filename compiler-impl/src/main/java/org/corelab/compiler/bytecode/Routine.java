package org.corelab.compiler.bytecode;

/** What each generated class implements. It has no state of its own, so all processors of a cell share it. */
public interface Routine {
    /** Runs the frames from {@code from} up to {@code to}; one that does not loop runs only {@code from}. */
    void run(Machine machine, int from, int to);
}
