package org.corelab.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import org.corelab.model.source.InputException;
import org.openide.util.Lookup;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Parses the command line, runs a subcommand, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "corelab",
        description = "A research workbench for audio DSP. With no command it opens its window.",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpAutoWidth = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:success", "1:a fault in the input", "2:wrong usage"})
public final class Main {
    static final int INPUT_FAULT = 1;
    static final int WRONG_USAGE = 2;
    /** EX_SOFTWARE, so that a script can tell our fault from its own. */
    static final int OUR_FAULT = 70;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(writer(System.out), writer(System.err), arguments));
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        Lookup.getDefault().lookupResult(Subcommand.class).allClasses().stream()
                .sorted(Comparator.comparing(Class::getSimpleName))
                .forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, given) -> wrongUsage(fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError fault) {
            return failed(fault, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int wrongUsage(ParameterException fault) {
        PrintWriter err = fault.getCommandLine().getErr();
        err.println("corelab: " + fault.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_USAGE;
    }

    private static int failed(Throwable fault, PrintWriter err) {
        if (fault instanceof InputException input) {
            input.diagnostics().forEach(err::println);
            return INPUT_FAULT;
        }
        if (fault instanceof OutOfMemoryError) {
            err.println("corelab: error: this needs more than the "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB of memory that Java was given; raise it, as in CORELAB_JAVA_OPTS=-Xmx8g");
            return INPUT_FAULT;
        }
        err.println("corelab: internal error: " + fault + "\nThis is a fault in Corelab. CORELAB_DEBUG=1 shows where.");
        if (System.getenv("CORELAB_DEBUG") != null) {
            fault.printStackTrace(err);
        }
        return OUR_FAULT;
    }

    /** The version that Maven wrote into the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream in = requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
                return new String[] {"Corelab " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip()};
            }
        }
    }
}
