package org.corelab.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.corelab.model.compile.Mode;
import org.corelab.model.run.CellPort;
import org.corelab.model.run.CellPorts;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.run.EventList;
import org.corelab.model.run.Processor;
import org.corelab.model.source.InputException;
import org.corelab.model.source.SourceText;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code corelab trace}. */
@ServiceProvider(service = Subcommand.class)
@Command(name = "trace", description = "Run handlers one by one, exactly and at 48 kHz, and print what the outputs do.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
public final class TraceCommand extends Subcommand {
    private static final int RATE = 48_000;

    @Mixin
    private final SourceOptions source = new SourceOptions();

    @Parameters(
            index = "1",
            paramLabel = "STEPS",
            description = "A file of lines: 'init [in=value]...', 'event in=value' or 'tick [in=value]...'.")
    private Path steps;

    @Option(names = "--interpret", description = "Use the reference interpreter, not generated code.")
    private boolean interpret;

    @Override
    public Integer call() throws InputException {
        CompiledCell cell = source.compile(Mode.EXACT, interpret, List.of(), err());
        CellPorts ports = cell.ports();
        List<Steps.Step> all = Steps.parse(SourceText.read(steps), ports);
        List<CellPort> audioOutputs = ports.audioOutputs();
        List<CellPort> eventOutputs = ports.eventOutputs();
        Map<CellPort, Double> seen = new HashMap<>();
        Processor processor = cell.newProcessor();
        // For steps that do not begin with init.
        processor.initialize(RATE);
        processor.setEventSink((frame, output, value) -> seen.put(eventOutputs.get(output), value));
        double[][] inputs = new double[ports.audioInputs().size()][1];
        double[][] outputs = new double[audioOutputs.size()][1];
        for (Steps.Step step : all) {
            seen.clear();
            switch (step.kind()) {
                case INIT -> {
                    EventList given = new EventList(step.values().size());
                    step.values().forEach((input, value) -> given.add(0, input, value));
                    processor.initialize(RATE, given);
                }
                case EVENT -> step.values().forEach(processor::event);
                case TICK -> {
                    for (int input = 0; input < inputs.length; input++) {
                        inputs[input][0] = step.values().getOrDefault(input, 0.0);
                    }
                    processor.process(inputs, outputs, 0, 1);
                    for (int output = 0; output < outputs.length; output++) {
                        seen.put(audioOutputs.get(output), outputs[output][0]);
                    }
                }
            }
            out().print(step.kind().word());
            for (CellPort port : ports.outputs()) {
                Double value = seen.get(port);
                out().print(
                                value == null
                                        ? ""
                                        : " " + port.name() + "=" + Numbers.format(value, cell.isDoublePrecision()));
            }
            out().println();
        }
        return 0;
    }
}
