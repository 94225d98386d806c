package org.corelab.compiler.vector;

/** How an instruction runs in the vector form of the audio handler. */
public enum Direction {
    /** One value at a time. */
    SCALAR,
    /** On several frames at once; only for what has no feedback. */
    ALONG,
    /** On one frame of several parallel branches at once. */
    ACROSS
}
