package org.corelab.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A picocli command that joins {@code corelab} through Lookup. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields in
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /** Where results go. */
    protected final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** Where all else goes. */
    protected final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    protected final void require(boolean rightUsage, String otherwise) {
        if (!rightUsage) {
            throw wrongUsage(otherwise);
        }
    }

    protected final ParameterException wrongUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
