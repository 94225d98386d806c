package org.corelab.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.corelab.model.run.CellPorts;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.run.EventList;
import org.corelab.model.run.Processor;

/** One seeded run of a cell: noise and events, cut into blocks at random, with all that came out written down. */
public final class Performance {
    private static final int FRAMES = 48;
    private static final double[] VALUES = {0, 1, -1, 2, 0.5, -3, 2.5, 7};

    private Performance() {}

    /** The input depends on {@code seed} alone, the blocks on {@code splitSeed}. */
    public static List<String> of(CompiledCell cell, long seed, long splitSeed) {
        return of(cell.newProcessor(), seed, splitSeed);
    }

    public static List<String> of(Processor processor, long seed, long splitSeed) {
        Random random = new Random(seed);
        Random splits = new Random(splitSeed);
        CellPorts ports = processor.ports();
        double[][] in = new double[ports.audioInputs().size()][];
        Arrays.setAll(
                in,
                channel ->
                        DoubleStream.generate(() -> value(random)).limit(FRAMES).toArray());
        double[][] out = new double[ports.audioOutputs().size()][FRAMES];
        int inputs = ports.eventInputs().size();
        EventList all = new EventList(12);
        for (int i = 0; inputs > 0 && i < 12; i++) {
            all.add(random.nextInt(FRAMES), random.nextInt(inputs), value(random));
        }
        EventList events = new EventList(12);
        if (inputs > 0 && random.nextBoolean()) {
            events.add(0, inputs - 1, value(random));
        }

        List<String> heard = new ArrayList<>();

        processor.setEventSink((frame, output, value) -> heard.add("event " + frame + " " + output + " " + value));
        processor.initialize(48_000, events);
        for (int from = 0, next = 0; from < FRAMES; ) {
            int to = Math.min(FRAMES, from + splits.nextInt(splits.nextBoolean() ? 4 : FRAMES));
            events.clear();
            for (; next < all.size() && all.frame(next) < to; next++) {
                events.add(all.frame(next), all.input(next), all.value(next));
            }
            processor.process(in, out, from, to, events);
            from = to;
        }
        Stream.of(out).forEach(channel -> heard.add(Arrays.toString(channel)));
        return heard;
    }

    private static double value(Random random) {
        return random.nextBoolean() ? VALUES[random.nextInt(VALUES.length)] : (float) random.nextGaussian();
    }
}
