package org.corelab.model.text;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corelab.model.core.Header;
import org.corelab.model.core.Name;
import org.corelab.model.core.Port;
import org.corelab.model.core.PortKind;
import org.corelab.model.core.Property;
import org.corelab.model.source.Span;
import org.corelab.model.source.Spelling;
import org.corelab.model.text.Token.Kind;

/** Parses the header of a macro or cell, through its opening brace. */
final class HeaderParser {
    private static final Map<String, PortKind> KINDS =
            Stream.of(PortKind.values()).collect(Collectors.toUnmodifiableMap(PortKind::keywords, kind -> kind));

    private final Tokens tokens;
    private final ExpressionParser expressions;

    HeaderParser(Tokens tokens) {
        this.tokens = tokens;
        expressions = new ExpressionParser(tokens);
    }

    Header header() {
        Header.Kind kind = tokens.take().isWord("cell") ? Header.Kind.CELL : Header.Kind.MACRO;
        Name name = tokens.word("a name");
        List<Property> properties = expressions.properties();
        List<Port> inputs = tokens.list("(", ")", this::port);
        tokens.skipLineEnds();
        List<Port> outputs = tokens.accept("->") ? outputs() : List.of();
        tokens.skipLineEnds();
        if (!tokens.accept("{")) {
            throw tokens.expected(outputs.isEmpty() ? "'->' or '{'" : "'{'");
        }
        return new Header(kind, name, properties, inputs, outputs);
    }

    private List<Port> outputs() {
        tokens.skipLineEnds();
        return tokens.list("(", ")", this::port);
    }

    /** Kinds are not reserved words: the last word is the name, whatever it is. */
    private Port port() {
        Span start = tokens.peek().span();
        StringJoiner keywords = new StringJoiner(" ");
        Name name = tokens.word("a port");
        while (tokens.peek().kind() == Kind.WORD) {
            keywords.add(name.text());
            name = tokens.word("a port");
        }
        PortKind kind = KINDS.get(keywords.toString());
        if (kind == null) {
            String written = keywords.toString();
            String hint = written.equals("float")
                    ? "; a port with no kind is a float"
                    : Spelling.didYouMean(written, KINDS.keySet());
            throw new SyntaxError(start, "'" + written + "' is not a kind of port" + hint);
        }
        List<Property> properties = expressions.properties();
        return new Port(kind, name, properties, tokens.accept("=") ? expressions.expression() : null);
    }
}
