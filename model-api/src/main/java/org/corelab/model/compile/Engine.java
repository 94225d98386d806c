package org.corelab.model.compile;

/** What runs a compiled cell. */
public enum Engine {
    /** Generated JVM bytecode. */
    BYTECODE,
    /** The plain reference interpreter: slow, and always exact. */
    INTERPRETER
}
