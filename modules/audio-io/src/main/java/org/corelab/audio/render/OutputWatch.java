package org.corelab.audio.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.corelab.audio.file.SampleFormat;
import org.corelab.model.run.CellPort;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.Origin;
import org.corelab.model.source.Span;

/** Looks at what is about to be written, for samples that are not finite or that the format must clip. */
final class OutputWatch {
    private final List<CellPort> ports;
    private final SampleFormat format;
    private final int hertz;
    private final double largest;
    private double peak;
    private long firstFrame;
    private long firstBadFrame = Long.MAX_VALUE;
    private String firstBad = "";

    OutputWatch(CompiledCell cell, SampleFormat format, int hertz) {
        ports = cell.ports().audioOutputs();
        this.format = format;
        this.hertz = hertz;
        largest = format == SampleFormat.FLOAT32 ? Float.MAX_VALUE : Double.MAX_VALUE;
    }

    void see(Samples outputs, int frames) {
        for (int channel = 0; channel < outputs.channels(); channel++) {
            for (int i = 0; i < frames; i++) {
                double size = Math.abs(outputs.get(channel, i));
                if (size <= peak) {
                    continue;
                }
                if (size <= largest) {
                    peak = size;
                } else if (firstFrame + i < firstBadFrame) {
                    firstBadFrame = firstFrame + i;
                    firstBad = "output '" + ports.get(channel).name() + "' is "
                            + (Double.isNaN(size) ? "NaN" : "infinite");
                }
            }
        }
        firstFrame += frames;
    }

    /** Of the finite samples. */
    double peak() {
        return peak;
    }

    List<Diagnostic> warnings(Path output) {
        List<String> messages = new ArrayList<>();
        if (!firstBad.isEmpty()) {
            messages.add(String.format(
                    Locale.ROOT,
                    "%s, first at frame %d (%.6f s); 'inspect --watch' names the module that made it",
                    firstBad,
                    firstBadFrame,
                    firstBadFrame / (double) hertz));
        }
        if (!format.isFloat() && peak > 1) {
            messages.add(String.format(
                    Locale.ROOT,
                    "the output peaks at %+.1f dBFS and was clipped; lower it, or write floats with --bits 32",
                    20 * Math.log10(peak)));
        }
        return messages.stream()
                .map(message -> Diagnostic.warning(Span.of(Origin.of(output)), message))
                .toList();
    }
}
