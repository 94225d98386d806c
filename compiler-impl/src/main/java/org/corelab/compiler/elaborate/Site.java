package org.corelab.compiler.elaborate;

import static java.util.Objects.requireNonNull;

import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.Severity;
import org.corelab.model.source.Span;
import org.jspecify.annotations.Nullable;

/** A module of the expanded cell: what every later stage ties its results to. */
public record Site(Instance instance, String module, Span span, String statement) {
    public Site(Instance instance, String module, Span span) {
        this(instance, module, span, "");
    }

    /** The outermost library macro around this module, or null if the user wrote the module. */
    public @Nullable Instance libraryMacro() {
        Instance outermost = null;
        for (Instance at = instance; at != null && at.isFromLibrary(); at = at.parent()) {
            outermost = at;
        }
        return outermost;
    }

    /** The module as the user's own text shows it: a library macro stands for all that is inside it. */
    public Site visible() {
        Instance macro = libraryMacro();
        return macro == null ? this : new Site(requireNonNull(macro.parent()), macro.label(), macro.span());
    }

    public String path() {
        return instance.path() + module;
    }

    /** A name that stays the same when other statements are added, moved or changed. */
    public String lastingName() {
        return instance.lastingName() + "/" + statement + "=" + module;
    }

    /** A diagnostic on the user's own line. */
    public Diagnostic diagnostic(Severity severity, String message) {
        Instance macro = libraryMacro();
        return macro == null
                ? new Diagnostic(severity, span, message)
                : new Diagnostic(severity, macro.span(), message + " (inside '" + macro.label() + "')");
    }
}
