package org.corelab.audio.table;

import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.corelab.audio.file.AudioInfo;
import org.corelab.audio.file.AudioReader;
import org.corelab.model.source.InputException;
import org.corelab.model.spi.TableFormat;
import org.openide.util.lookup.ServiceProvider;

/** Reads one channel of an audio file as a table. */
@ServiceProvider(service = TableFormat.class, position = 100)
public final class AudioTables implements TableFormat {
    private static final Pattern ENDINGS = Pattern.compile("(?i)\\.(wave?|bwf|rf64|aif[fc]?|flac|mp3|ogg)$");
    private static final int BLOCK = 1024;

    @Override
    public boolean accepts(Path file) {
        return ENDINGS.matcher(file.toString()).find();
    }

    @Override
    public double[] read(Request request) throws InputException {
        Path file = request.file();
        if (!Set.of("channel").containsAll(request.properties().keySet())) {
            throw new InputException(file, "'column' and 'decimal' are for text files; an audio file has 'channel'");
        }
        try (AudioReader reader = AudioReader.open(file)) {
            AudioInfo info = reader.info();
            String chosen = request.properties().getOrDefault("channel", info.channels() == 1 ? "1" : "");
            if (!chosen.matches("[1-9][0-9]{0,3}") || Integer.parseInt(chosen) > info.channels()) {
                throw new InputException(
                        file, "choose one of its channels, with channel=1 to channel=" + info.channels());
            }
            if (!reader.warnings().isEmpty()) {
                throw new InputException(file, reader.warnings().get(0).message());
            }
            if (info.frames() < 1 || info.frames() > request.maxValues()) {
                throw new InputException(
                        file,
                        "it has " + info.frames() + " frames; the limit for a table is 1 to " + request.maxValues());
            }
            double[] values = new double[(int) info.frames()];
            double[][] block = new double[info.channels()][BLOCK];
            for (int done = 0; done < values.length; done += BLOCK) {
                int count = reader.read(block, BLOCK);
                System.arraycopy(block[Integer.parseInt(chosen) - 1], 0, values, done, count);
            }
            return values;
        }
    }
}
