package org.corelab.model.core;

import java.util.regex.Pattern;
import org.corelab.model.source.Span;

/** A name, where it is written. */
public record Name(String text, Span span) {
    private static final Pattern WHITE_SPACE = Pattern.compile("\\s+", Pattern.UNICODE_CHARACTER_CLASS);

    /** The name that drops an output. */
    public static final String DISCARD = "_";

    public static Name of(String text) {
        return new Name(text, Span.NONE);
    }

    /** A bus or fiber name: runs of white space become one space, and none is left at either end. */
    public static Name normalized(String text, Span span) {
        return new Name(WHITE_SPACE.matcher(text).replaceAll(" ").strip(), span);
    }

    public boolean isDiscard() {
        return text.equals(DISCARD);
    }
}
