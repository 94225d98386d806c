package org.corelab.model.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A fault in the user's input. Show its diagnostics, never its stack trace. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Diagnostic> diagnostics;

    public InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public InputException(Span span, String message) {
        this(List.of(Diagnostic.error(span, message)));
    }

    /** A fault in a file as a whole. */
    public InputException(Path file, String message) {
        this(Span.of(Origin.of(file)), message);
    }

    /**
     * Puts a failed file operation in the user's words.
     *
     * @param action "read" or "write"
     */
    public static InputException cannot(String action, Path file, IOException cause) {
        InputException exception = new InputException(file, "cannot " + action + " this file: " + reason(file, cause));
        exception.initCause(cause);
        return exception;
    }

    private static String reason(Path file, IOException cause) {
        if (Files.isDirectory(file)) {
            return "it is a folder";
        }
        if (cause instanceof NoSuchFileException) {
            Path folder = file.toAbsolutePath().getParent();
            return folder == null || Files.isDirectory(folder) ? "it does not exist" : "its folder does not exist";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String said = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return said == null ? "the system gave no reason" : said;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
