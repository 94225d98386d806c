package org.corelab.model.text;

import org.corelab.model.source.Span;

/**
 * A word of the text.
 *
 * @param text a string's value, an error's message, else the characters themselves
 */
record Token(Kind kind, String text, Span span) {
    enum Kind {
        WORD,
        NUMBER,
        STRING,
        SYMBOL,
        LINE_END,
        END,
        ERROR
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    boolean isWord(String word) {
        return kind == Kind.WORD && text.equals(word);
    }

    /** Whether it can name a bus or a fiber. */
    boolean isLabel() {
        return kind == Kind.WORD || kind == Kind.STRING;
    }

    boolean endsStatement() {
        return kind == Kind.LINE_END || kind == Kind.END || is(";") || is("}");
    }

    int start() {
        return span.offset();
    }

    int end() {
        return span.offset() + span.length();
    }

    String describe() {
        return switch (kind) {
            case LINE_END -> "the end of the line";
            case END -> "the end of the file";
            case STRING -> "text in quotes";
            default -> "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
        };
    }
}
