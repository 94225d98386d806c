package org.corelab.model.spi;

import java.nio.file.Path;
import java.util.Map;
import org.corelab.model.source.InputException;

/** A kind of file that fills a Table module. The first registered format that accepts a file reads it. */
public interface TableFormat {
    /**
     * What a Table module asks for.
     *
     * @param properties the module's {@code channel}, {@code column} and {@code decimal}, as written, where given
     * @param maxValues a longer table must be refused before it is held in memory
     */
    record Request(Path file, Map<String, String> properties, int maxValues) {
        public Request {
            properties = Map.copyOf(properties);
        }
    }

    boolean accepts(Path file);

    /** The values, at least one. */
    double[] read(Request request) throws InputException;
}
