package org.corelab.audio.live;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.InputException;

/** Reads a file or a device on a thread of its own, and hands the samples over through a ring without locks. */
final class StreamFeeder implements Feeder {
    /** Where the samples come from. */
    interface Source extends AutoCloseable {
        /** May block. Returns 0 at the end. */
        int read(float[][] channels, int frames) throws InputException;

        @Override
        void close() throws InputException;
    }

    private static final long PAUSE_NANOS = 2_000_000;

    private final Source source;
    private final int[] chosen;
    private final float[][] piece;
    private final float[][] ring;
    private final Consumer<Diagnostic> trouble;
    private final Thread thread = new Thread(this::pump, "Corelab input");
    /** Each is set by one thread only. */
    private volatile long written;

    private volatile long taken;
    private volatile boolean closed;

    /**
     * Makes a feeder that is not yet reading.
     *
     * @param chosen the source's channel, from 0, for each of the feeder's
     * @param capacity in frames; it bounds how late the samples can be
     */
    StreamFeeder(
            Source source, int channels, int[] chosen, int pieceFrames, int capacity, Consumer<Diagnostic> trouble) {
        this.source = source;
        this.chosen = chosen.clone();
        this.trouble = trouble;
        piece = new float[channels][pieceFrames];
        ring = new float[chosen.length][capacity];
        thread.setDaemon(true);
    }

    /** Starts reading, and waits until so many frames are there or the source has ended. */
    StreamFeeder start(int framesAhead) {
        thread.start();
        while (written < framesAhead && thread.isAlive()) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return this;
    }

    private void pump() {
        try (source) {
            for (int count = 1; count > 0 && !closed; ) {
                long at = written;
                if (at - taken + piece[0].length > ring[0].length) {
                    LockSupport.parkNanos(PAUSE_NANOS);
                    continue;
                }
                count = source.read(piece, piece[0].length);
                for (int c = 0; c < ring.length; c++) {
                    for (int i = 0; i < count; i++) {
                        ring[c][(int) ((at + i) % ring[c].length)] = piece[chosen[c]][i];
                    }
                }
                written = at + count;
            }
        } catch (InputException e) {
            e.diagnostics().forEach(trouble);
        }
    }

    @Override
    public int channels() {
        return ring.length;
    }

    /** What has not arrived in time is silence. */
    @Override
    public void fill(float[][] channels, int frames) {
        long at = taken;
        int count = (int) Math.min(frames, written - at);
        int start = (int) (at % ring[0].length);
        int first = Math.min(count, ring[0].length - start);
        for (int c = 0; c < ring.length; c++) {
            System.arraycopy(ring[c], start, channels[c], 0, first);
            System.arraycopy(ring[c], 0, channels[c], first, count - first);
            Arrays.fill(channels[c], count, frames, 0);
        }
        taken = at + count;
    }

    @Override
    public void close() {
        closed = true;
    }
}
