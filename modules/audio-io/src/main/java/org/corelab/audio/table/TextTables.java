package org.corelab.audio.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.corelab.model.source.InputException;
import org.corelab.model.source.SourceText;
import org.corelab.model.source.Span;
import org.corelab.model.spi.TableFormat;
import org.openide.util.lookup.ServiceProvider;

/** Reads numbers from text, as people type them and as spreadsheets and numerical programs save them. */
@ServiceProvider(service = TableFormat.class, position = 10_000)
public final class TextTables implements TableFormat {
    /** It comes last, and takes whatever no other format wanted. */
    @Override
    public boolean accepts(Path file) {
        return true;
    }

    @Override
    public double[] read(Request request) throws InputException {
        Path file = request.file();
        if (request.properties().containsKey("channel")) {
            throw new InputException(file, "'channel' is for audio files; a text file has 'column'");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file, "this is not a file");
        }
        SourceText source = SourceText.read(file);
        Dialect dialect = Dialect.of(source, request.properties());
        String column = request.properties().get("column");
        int index = column != null && column.matches("[1-9][0-9]{0,8}") ? Integer.parseInt(column) - 1 : -1;
        DoubleStream.Builder values = DoubleStream.builder();
        int count = 0;
        int line = 0;
        boolean headed = false;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            Span span = Span.at(source.origin(), ++line, 1);
            List<String> cells = dialect.cells(lines.next());
            List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
            if (filled.isEmpty()) {
                continue;
            }
            if (count == 0 && !dialect.isData(filled, column != null)) {
                int named = IntStream.range(0, cells.size())
                        .filter(i -> cells.get(i).equalsIgnoreCase(column))
                        .findFirst()
                        .orElse(-1);
                index = index < 0 ? named : index;
                headed = filled.size() > 1 && !dialect.isSpaced();
                continue;
            }
            if (column == null && headed && filled.size() > 1) {
                throw new InputException(
                        span, "this table has several columns; choose one, as in column=2 or column=\"gain\"");
            }
            if (column != null
                    && (index < 0 || index >= cells.size() || cells.get(index).isEmpty())) {
                throw new InputException(span, "this line has nothing in a column '" + column + "'");
            }
            for (String cell : column == null ? filled : List.of(cells.get(index))) {
                if (++count > request.maxValues()) {
                    throw new InputException(
                            span, "this table is over the limit of " + request.maxValues() + " values");
                }
                values.add(dialect.number(cell, span));
            }
        }
        if (count == 0) {
            throw new InputException(file, "it holds no numbers");
        }
        return values.build().toArray();
    }
}
