package org.corelab.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.corelab.compiler.bytecode.Bytecode;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.lower.Lowering;
import org.corelab.compiler.netlist.Netlist;
import org.corelab.compiler.optimise.Optimiser;
import org.corelab.compiler.optimise.Pass;
import org.corelab.compiler.support.Machinery;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.compile.CoreCompiler;
import org.corelab.model.compile.Engine;
import org.corelab.model.compile.Mode;
import org.corelab.model.compile.Sources;
import org.corelab.model.core.Parsed;
import org.corelab.model.inspect.Inspection;
import org.corelab.model.run.CellPorts;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.run.EventList;
import org.corelab.model.run.Processor;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.InputException;
import org.corelab.model.source.Progress;
import org.corelab.model.source.SourceText;
import org.corelab.model.text.CoreText;

/** Short ways to build and run a cell in a test. */
public final class Cells {
    public static final CompileOptions EXACT = CompileOptions.DEFAULT.withMode(Mode.EXACT);
    public static final CompileOptions INTERPRETED = EXACT.withEngine(Engine.INTERPRETER);

    /** With FMA and vectors, so that the tests take the same paths on a CPU that has neither. */
    public static final Machinery FULL =
            new Machinery(true, Math.max(16, Machinery.ofThisJvm().vectorBytes()));

    private Cells() {}

    public static List<Path> resources(String folder) {
        try (Stream<Path> files =
                Files.list(Path.of(Cells.class.getResource("/" + folder).toURI()))) {
            return files.sorted().toList();
        } catch (IOException | URISyntaxException e) {
            throw new AssertionError(e);
        }
    }

    public static Parsed load(Path file) {
        try {
            return Sources.load(file);
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }

    public static Parsed parse(String text) {
        return CoreText.parse(SourceText.of("t.core", text));
    }

    public static List<String> check(String text) {
        return check(parse(text));
    }

    public static List<String> check(Parsed source) {
        return CoreCompiler.getDefault().check(source, EXACT).stream()
                .map(Diagnostic::toString)
                .toList();
    }

    public static CompiledCell compile(String text, CompileOptions options) {
        return compile(parse(text), options);
    }

    public static CompiledCell compile(Parsed source, CompileOptions options) {
        try {
            return CoreCompiler.getDefault().compile(source, options).cell();
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }

    public static Netlist netlist(String text) {
        try {
            return FrontEnd.flatten(parse(text), EXACT).netlist();
        } catch (InputException e) {
            throw new AssertionError(e.getMessage() + "\n" + text, e);
        }
    }

    public static Lowering.Lowered lower(String text) {
        try {
            return Lowering.lower(netlist(text), Progress.NONE);
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }

    public static Program optimised(String text, List<Pass> passes, Machinery machinery) {
        return Optimiser.optimise(lower(text).program(), passes, machinery, Progress.NONE);
    }

    public static CompiledCell load(Program program) {
        return Bytecode.write(program, Machinery.PLAIN, Bytecode.USUAL_BUDGET, Progress.NONE)
                .load();
    }

    public static Inspection inspect(String text, CompileOptions options) {
        try {
            return CoreCompiler.getDefault().inspect(parse(text), options);
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }

    /** The first output of a cell that has one audio input or none. */
    public static double[] render(CompiledCell cell, double rate, double[] input) {
        Processor processor = cell.newProcessor();
        processor.initialize(rate);
        double[][] outputs = new double[cell.ports().audioOutputs().size()][input.length];
        processor.process(new double[][] {input}, outputs, 0, input.length);
        return outputs[0];
    }

    public static double[] noise(int frames) {
        return new Random(7)
                .doubles(frames, -0.5, 0.5)
                .map(sample -> (float) sample)
                .toArray();
    }

    /** Runs steps in the form of {@code corelab trace}, and returns the outputs of each. */
    public static List<Map<String, Double>> trace(CompiledCell cell, List<String> steps) {
        CellPorts ports = cell.ports();
        Processor processor = cell.newProcessor();
        List<Map<String, Double>> results = new ArrayList<>();
        for (String step : steps) {
            Map<String, Double> given = values(step);
            Map<String, Double> seen = new TreeMap<>();
            processor.setEventSink((frame, output, value) ->
                    seen.put(ports.eventOutputs().get(output).name(), value));
            if (step.startsWith("tick")) {
                double[][] in = ports.audioInputs().stream()
                        .map(port -> new double[] {given.getOrDefault(port.name(), 0.0)})
                        .toArray(double[][]::new);
                double[][] out = new double[ports.audioOutputs().size()][1];
                processor.process(in, out, 0, 1);
                IntStream.range(0, out.length)
                        .forEach(o -> seen.put(ports.audioOutputs().get(o).name(), out[o][0]));
            } else if (step.startsWith("event")) {
                given.forEach(
                        (name, value) -> processor.event(ports.eventInput(name).orElseThrow(), value));
            } else {
                EventList initial = new EventList(given.size());
                given.forEach(
                        (name, value) -> initial.add(0, ports.eventInput(name).orElseThrow(), value));
                processor.initialize(48_000, initial);
            }
            results.add(seen);
        }
        return results;
    }

    public static Map<String, Double> values(String line) {
        Map<String, Double> values = new TreeMap<>();
        Pattern.compile("(\\w+)=(\\S+)")
                .matcher(line)
                .results()
                .forEach(pair -> values.put(
                        pair.group(1),
                        Double.valueOf(pair.group(2).replace("inf", "Infinity").replace("nan", "NaN"))));
        return values;
    }

    /** Holds both engines to the expected lines of a trace. */
    public static void assertTrace(Parsed source, List<String> steps, List<String> expected) {
        for (CompileOptions options : List.of(INTERPRETED, EXACT)) {
            List<Map<String, Double>> got = trace(compile(source, options), steps);
            for (int i = 0; i < steps.size(); i++) {
                String where = options.engine() + ", step " + (i + 1) + ": " + steps.get(i);
                Map<String, Double> seen = got.get(i);
                Map<String, Double> wanted = values(expected.get(i));
                assertThat(seen.keySet()).as(where).isEqualTo(wanted.keySet());
                wanted.forEach((name, value) -> {
                    if (!value.equals(seen.get(name))) {
                        assertThat(seen.get(name))
                                .as(where + ", " + name)
                                .isCloseTo(value, within(1e-12 + 1e-7 * Math.abs(value)));
                    }
                });
            }
        }
    }

    /** Each line is a step, an arrow, and the outputs expected of it. */
    public static void assertTrace(String text, String... lines) {
        assertTrace(
                parse(text),
                Stream.of(lines)
                        .map(line -> line.substring(0, line.indexOf("->")))
                        .toList(),
                Stream.of(lines).map(line -> line.substring(line.indexOf("->"))).toList());
    }
}
