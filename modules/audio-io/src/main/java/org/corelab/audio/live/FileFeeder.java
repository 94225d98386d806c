package org.corelab.audio.live;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.corelab.audio.file.AudioReader;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.InputException;

/** Feeds a playing cell from an audio file. */
public final class FileFeeder {
    private static final int PIECE = 4096;
    private static final int CAPACITY = 32 * PIECE;

    private FileFeeder() {}

    /**
     * Starts reading a file, a few seconds ahead.
     *
     * @param channels the file's channels to use, from 1; empty for all
     * @param trouble hears, on another thread, if reading fails later
     */
    public static Feeder open(Path file, List<Integer> channels, boolean loop, Consumer<Diagnostic> trouble)
            throws InputException {
        AudioReader first = AudioReader.open(file);
        int present = first.info().channels();
        int[] chosen = channels.isEmpty()
                ? IntStream.range(0, present).toArray()
                : channels.stream().mapToInt(channel -> channel - 1).toArray();
        if (IntStream.of(chosen).anyMatch(channel -> channel < 0 || channel >= present)) {
            first.close();
            throw new InputException(file, "this file has only the channels 1 to " + present);
        }
        StreamFeeder.Source source = new StreamFeeder.Source() {
            private AudioReader reader = first;

            @Override
            public int read(float[][] samples, int frames) throws InputException {
                int count = reader.read(samples, frames);
                if (count > 0 || !loop) {
                    return count;
                }
                reader.close();
                reader = AudioReader.open(file);
                if (reader.info().channels() != present) {
                    throw new InputException(file, "this file got other channels while it was playing");
                }
                return reader.read(samples, frames);
            }

            @Override
            public void close() throws InputException {
                reader.close();
            }
        };
        return new StreamFeeder(source, present, chosen, PIECE, CAPACITY, trouble).start(CAPACITY - PIECE);
    }
}
