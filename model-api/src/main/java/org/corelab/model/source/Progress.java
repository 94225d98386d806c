package org.corelab.model.source;

import java.util.concurrent.CancellationException;

/** Hears how far long work has come, and may stop it. */
public interface Progress {
    /** Listens to nothing; the work stops only if its thread is interrupted. */
    Progress NONE = (stage, fraction) -> {};

    /** Called on the working thread, with the share of {@code stage} that is done, from 0 to 1. */
    void report(String stage, double fraction);

    default boolean isCancelled() {
        return Thread.currentThread().isInterrupted();
    }

    /**
     * Reports, and ends the work if it is no longer wanted.
     *
     * @throws CancellationException if {@link #isCancelled}
     */
    default void checkpoint(String stage, double fraction) {
        report(stage, fraction);
        if (isCancelled()) {
            throw new CancellationException("cancelled while " + stage);
        }
    }
}
