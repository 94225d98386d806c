package org.corelab.compiler.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.corelab.compiler.Cells;
import org.corelab.compiler.interpret.Interpreter;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.optimise.Pass;
import org.corelab.compiler.schedule.Kernel;
import org.corelab.compiler.support.Machinery;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.compile.Mode;
import org.corelab.model.run.EventList;
import org.corelab.model.run.Processor;
import org.corelab.model.source.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BytecodeTest {
    private static final String BUSY = """
            cell C(audio x, event gain = 1) -> (audio y, event over[allowAudio]) {
              line = Array[size=64]()
              old, read = ReadAt(@SR.C, x * 64, line)
              y = Tanh(MulMod(x, gain) + old * 0.5 + Z1Fbk(y) * 0.25)
              WriteAt(y, x * 32, read)
              over = Router(y > 0.3, y)
            }""";

    @ParameterizedTest
    @ValueSource(ints = {10, 100, 1000})
    void everyMethodIsSmallEnoughForTheJitAndStillLoops(int biquads) {
        String text = """
                macro Biquad(x, k) -> (y) {
                  y = MulMod(x, 0.2) + Z1Fbk(MulMod(x, 0.4) + MulMod(y, k) + Z1Fbk(MulMod(x, 0.2) - MulMod(y, 0.3)))
                }
                cell C(audio v0, event k = 0.5) -> (audio v%d) {
                %s
                }""".formatted(
                        biquads,
                        IntStream.range(0, biquads)
                                .mapToObj(i -> "v" + (i + 1) + " = Biquad(v" + i + ", k)")
                                .collect(Collectors.joining("\n")));
        Program program = Cells.optimised(text, Pass.of(Mode.EXACT), Machinery.PLAIN);
        Bytecode bytecode = Bytecode.write(program, Machinery.PLAIN, 1500, Progress.NONE);
        assertThat(bytecode.schedule().audio().stream().flatMap(stage -> bytecode.classes(stage).stream()))
                .allMatch(written ->
                        written.methodBytes() < 8000 && written.kernel().shape() == Kernel.Shape.LOOP);
        double[] noise = Cells.noise(300);
        assertThat(Cells.render(bytecode.load(), 48_000, noise))
                .isEqualTo(Cells.render(Interpreter.cell(program.netlist()), 48_000, noise));
    }

    @Test
    void eventsActOnTheirOwnFrame() {
        Processor processor = Cells.compile(
                        "cell C(event a = 1) -> (audio y, event echo) { y = a; echo = a }", CompileOptions.DEFAULT)
                .newProcessor();
        processor.initialize(48_000);
        List<Integer> frames = new ArrayList<>();
        processor.setEventSink((frame, output, value) -> frames.add(frame));
        EventList events = new EventList(3);
        events.add(4, 0, 3);
        events.add(2, 0, 2);
        events.add(9, 0, 4);
        float[][] out = new float[1][6];
        processor.process(new float[0][], out, 1, 6, events);
        assertThat(out[0]).containsExactly(0, 1, 2, 2, 3, 3);
        assertThat(frames).containsExactly(2, 4, 6);
    }

    @Test
    void runningAllocatesNothing() {
        Processor processor = Cells.compile(BUSY, CompileOptions.DEFAULT).newProcessor();
        double[][] in = {Cells.noise(64)};
        double[][] out = new double[1][64];
        EventList events = new EventList(1);
        events.add(10, 0, 2);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The first pass links the classes, and the JIT itself may allocate a little on this thread now and then.
        long least = Long.MAX_VALUE;
        for (int pass = 0; pass < 4; pass++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            processor.initialize(48_000);
            for (int block = 0; block < 200; block++) {
                processor.process(in, out, 0, 64, events);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void theClassesOfOldBuildsAreUnloaded() {
        ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
        System.gc();
        long before = classes.getUnloadedClassCount();
        for (int build = 0; build < 20; build++) {
            Cells.render(Cells.compile(BUSY, CompileOptions.DEFAULT), 48_000, new double[8]);
        }
        System.gc();
        // Each build has at least an init, an audio and an event class.
        assertThat(classes.getUnloadedClassCount() - before).isGreaterThanOrEqualTo(3 * 19);
    }

    @Test
    void anOutputMayBeAnInput() {
        Processor processor = Cells.compile(
                        "cell C(audio l, audio r) -> (audio p, audio q) { p = r; q = l }", Cells.EXACT)
                .newProcessor();
        processor.initialize(48_000);
        float[][] samples = {{1, 2}, {3, 4}};
        processor.process(samples, samples, 0, 2);
        assertThat(samples).isDeepEqualTo(new float[][] {{3, 4}, {1, 2}});
    }
}
