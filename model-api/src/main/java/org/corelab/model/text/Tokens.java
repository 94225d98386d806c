package org.corelab.model.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.corelab.model.core.Name;
import org.corelab.model.source.SourceText;
import org.corelab.model.text.Token.Kind;

/** The parsers' place in the text. Inside brackets it passes over line ends. */
final class Tokens {
    private final Lexer lexer;
    private final Deque<Token> brackets = new ArrayDeque<>();
    private Token current;
    private Token previous;

    Tokens(SourceText source) {
        lexer = new Lexer(source);
        current = lexer.next();
        previous = current;
    }

    Token peek() {
        return current;
    }

    /** The last token taken that was not a line end. */
    Token previous() {
        return previous;
    }

    Token peekSecond() {
        Token second = read();
        lexer.rewindTo(second);
        return second;
    }

    Token take() {
        Token taken = current;
        if (taken.kind() != Kind.LINE_END && taken.kind() != Kind.END) {
            previous = taken;
        }
        current = read();
        return taken;
    }

    private Token read() {
        Token token = lexer.next();
        while (token.kind() == Kind.LINE_END && !brackets.isEmpty()) {
            token = lexer.next();
        }
        return token;
    }

    /** Goes back to a token outside all brackets. */
    void rewindTo(Token token) {
        brackets.clear();
        lexer.rewindTo(token);
        current = lexer.next();
    }

    boolean accept(String symbol) {
        boolean found = current.is(symbol);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    void skipLineEnds() {
        while (current.kind() == Kind.LINE_END) {
            take();
        }
    }

    Name word(String what) {
        if (current.kind() != Kind.WORD) {
            throw expected(what);
        }
        return new Name(take().text(), previous.span());
    }

    /** A bus or fiber name, in quotes or not. */
    Name label(String what) {
        if (!current.isLabel()) {
            throw expected(what);
        }
        return Name.normalized(take().text(), previous.span());
    }

    double signedNumber() {
        boolean negative = !accept("+") && accept("-");
        if (current.kind() != Kind.NUMBER) {
            throw expected("a number");
        }
        double value = Double.parseDouble(take().text());
        return negative ? -value : value;
    }

    void open(String bracket) {
        if (!current.is(bracket)) {
            throw expected("'" + bracket + "'");
        }
        brackets.push(current);
        take();
    }

    void close(String bracket, String expectation) {
        Token opening = brackets.pop();
        if (accept(bracket)) {
            return;
        }
        if (current.kind() != Kind.ERROR
                && current.span().line() > previous.span().line()) {
            // More likely than a lost comma, and the place to mend it is where the bracket opened.
            throw new SyntaxError(
                    opening.span(),
                    "this " + opening.describe() + " is not closed: expected " + expectation + " after "
                            + previous.describe() + " on line "
                            + previous.span().line());
        }
        throw expected(expectation);
    }

    /** Elements in brackets, with commas between them and perhaps after the last. */
    <T> List<T> list(String opening, String closing, Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        open(opening);
        while (!current.is(closing)) {
            elements.add(element.get());
            if (!accept(",")) {
                break;
            }
        }
        close(closing, "',' or '" + closing + "'");
        return elements;
    }

    SyntaxError expected(String what) {
        return new SyntaxError(
                current.span(),
                current.kind() == Kind.ERROR ? current.text() : "expected " + what + ", found " + current.describe());
    }
}
