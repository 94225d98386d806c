package org.corelab.model.compile;

/** How freely the compiler may treat floating-point arithmetic. Triggering is the same in both modes. */
public enum Mode {
    /** Every operation is rounded as written. */
    EXACT,
    /** Arithmetic may be fused, reordered and approximated. */
    TUNED
}
