package org.corelab.model.text;

import java.util.List;
import java.util.Locale;
import org.corelab.model.source.Origin;
import org.corelab.model.source.SourceText;
import org.corelab.model.source.Span;
import org.corelab.model.text.Token.Kind;

/** Cuts text into tokens, one at a time. What is not a token becomes an ERROR token, for the parser to report. */
final class Lexer {
    private static final List<String> SYMBOLS = List.of(
            "->", "<=", ">=", "==", "!=", "..", "(", ")", "[", "]", "{", "}", ",", ";", ":", "=", ".", "@", "+", "-",
            "*", "/", "<", ">");

    private final Origin origin;
    private final String text;
    private int at;
    private int line = 1;
    private int lineStart;

    Lexer(SourceText source) {
        origin = source.origin();
        text = source.text();
    }

    /** Makes a token that was read before the next one again. */
    void rewindTo(Token token) {
        at = token.start();
        line = token.span().line();
        lineStart = at - token.span().column() + 1;
    }

    Token next() {
        at = skipComment(text, skipBlanks(text, at));
        int start = at;
        if (at == text.length()) {
            return token(Kind.END, "", start);
        }
        int c = text.codePointAt(at);
        if (isLineEnd(c)) {
            at = skipLineEnd(text, at);
            Token token = token(Kind.LINE_END, "", start);
            line++;
            lineStart = at;
            return token;
        }
        if (startsWord(c)) {
            skipWord();
            return token(Kind.WORD, text.substring(start, at), start);
        }
        if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
            return number();
        }
        if (c == '"') {
            return string();
        }
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, at)) {
                at += symbol.length();
                return token(Kind.SYMBOL, symbol, start);
            }
        }
        at += Character.charCount(c);
        return token(Kind.ERROR, stray(c), start);
    }

    private static String stray(int c) {
        boolean visible = !Character.isISOControl(c) && Character.getType(c) != Character.FORMAT;
        String message = "unexpected character "
                + (visible ? "'" + Character.toString(c) + "'" : String.format(Locale.ROOT, "U+%04X", c));
        return message
                + switch (c) {
                    case '“', '”', '„', '‘', '’', '\'' -> "; did you mean '\"'?";
                    case '−', '–', '—' -> "; did you mean '-'?";
                    case '×', '·' -> "; did you mean '*'?";
                    case '!' -> "; did you mean '!='?";
                    default -> "";
                };
    }

    private Token number() {
        int start = at;
        skipDigits();
        if (text.startsWith(".", at)) {
            at++;
            skipDigits();
        }
        if (text.regionMatches(true, at, "e", 0, 1)) {
            int digits = at + (text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? 2 : 1);
            if (isDigit(digits)) {
                at = digits;
                skipDigits();
            }
        }
        int end = at;
        skipWord();
        Token token = token(Kind.NUMBER, text.substring(start, at), start);
        if (at > end) {
            return token(Kind.ERROR, token.describe() + " is not a number; write it like 1000, 0.5 or 1e-3", start);
        }
        return Double.isInfinite(Double.parseDouble(token.text()))
                ? token(Kind.ERROR, token.describe() + " is too large for a 64-bit float", start)
                : token;
    }

    private Token string() {
        int start = at++;
        StringBuilder value = new StringBuilder();
        while (at < text.length() && !isLineEnd(text.charAt(at))) {
            char c = text.charAt(at++);
            if (c == '"') {
                return token(Kind.STRING, value.toString(), start);
            }
            // Any other backslash is itself, so that a Windows path needs no doubling.
            boolean escape = c == '\\' && (text.startsWith("\"", at) || text.startsWith("\\", at));
            value.append(escape ? text.charAt(at++) : c);
        }
        return token(Kind.ERROR, "this text has no closing '\"' on its line", start);
    }

    private Token token(Kind kind, String value, int start) {
        return new Token(kind, value, new Span(origin, line, start - lineStart + 1, start, at - start));
    }

    private void skipWord() {
        while (at < text.length() && continuesWord(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
    }

    private void skipDigits() {
        while (isDigit(at)) {
            at++;
        }
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    static boolean isWord(String name) {
        return !name.isEmpty()
                && startsWord(name.codePointAt(0))
                && name.codePoints().allMatch(Lexer::continuesWord);
    }

    private static boolean startsWord(int c) {
        return c == '_' || Character.isLetter(c);
    }

    private static boolean continuesWord(int c) {
        return c == '_' || Character.isLetterOrDigit(c) || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    /** Text pasted from a web page brings no-break and zero-width spaces along. */
    private static boolean isBlank(char c) {
        return !isLineEnd(c) && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF);
    }

    static int skipBlanks(String text, int from) {
        int at = from;
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    static int skipComment(String text, int from) {
        int at = from;
        if (text.startsWith("#", at)) {
            while (at < text.length() && !isLineEnd(text.charAt(at))) {
                at++;
            }
        }
        return at;
    }

    static int skipLineEnd(String text, int from) {
        if (text.startsWith("\r\n", from)) {
            return from + 2;
        }
        return from < text.length() && isLineEnd(text.charAt(from)) ? from + 1 : from;
    }
}
