package org.corelab.model.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.corelab.model.core.Expression;
import org.corelab.model.core.Expression.Argument;
import org.corelab.model.core.Expression.Link;
import org.corelab.model.core.Name;
import org.corelab.model.core.Operator;
import org.corelab.model.core.Property;
import org.corelab.model.source.Span;
import org.corelab.model.text.Token.Kind;

/** Parses expressions and property lists. */
final class ExpressionParser {
    private static final int TIGHTEST = Operator.MULTIPLY.precedence();
    private static final Map<String, Operator> OPERATORS =
            Stream.of(Operator.values()).collect(Collectors.toUnmodifiableMap(Operator::symbol, operator -> operator));

    private final Tokens tokens;
    private int depth;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Expression expression() {
        return chain(0);
    }

    private Expression chain(int precedence) {
        Span start = tokens.peek().span();
        Expression first = operand(precedence);
        List<Link> links = new ArrayList<>();
        while (true) {
            Operator operator = tokens.peek().kind() == Kind.SYMBOL
                    ? OPERATORS.get(tokens.peek().text())
                    : null;
            if (operator == null || operator.precedence() != precedence) {
                return links.isEmpty() ? first : new Expression.Chain(first, links, since(start));
            }
            Span symbol = tokens.take().span();
            links.add(new Link(operator, operand(precedence), symbol));
        }
    }

    private Expression operand(int precedence) {
        return precedence == TIGHTEST ? signed() : chain(precedence + 1);
    }

    private Expression signed() {
        Span start = tokens.peek().span();
        if (depth > CoreText.MAX_NESTING) {
            throw new SyntaxError(
                    start,
                    "this expression is nested past the limit of " + CoreText.MAX_NESTING
                            + " levels; give names to its parts");
        }
        depth++;
        try {
            boolean sign = tokens.peek().is("-") || tokens.peek().is("+");
            if ((sign ? tokens.peekSecond() : tokens.peek()).kind() == Kind.NUMBER) {
                return new Expression.Constant(tokens.signedNumber(), since(start));
            }
            return tokens.accept("-") ? new Expression.Negation(signed(), since(start)) : fibers(start, primary());
        } finally {
            depth--;
        }
    }

    private Expression fibers(Span start, Expression bundle) {
        List<Name> path = new ArrayList<>();
        while (tokens.accept(".")) {
            path.add(tokens.label("a fiber name"));
        }
        return path.isEmpty() ? bundle : new Expression.Fiber(bundle, path, since(start));
    }

    private Expression primary() {
        Span start = tokens.peek().span();
        if (tokens.peek().is("(")) {
            tokens.open("(");
            Expression inner = expression();
            tokens.close(")", "')'");
            return inner;
        }
        if (tokens.accept("@")) {
            boolean parentMode = tokens.accept("..");
            return new Expression.Pickup(tokens.label("a bus name"), parentMode, since(start));
        }
        Name name = tokens.word("a number, a name or a module");
        if (name.isDiscard()) {
            return new Expression.Open(start);
        }
        if (name.text().equals("receive") && tokens.peek().isLabel()) {
            return new Expression.Reception(tokens.label("a bus name"), since(start));
        }
        if (tokens.peek().is("(") || tokens.peek().is("[")) {
            return new Expression.Call(name, properties(), tokens.list("(", ")", this::argument), since(start));
        }
        return new Expression.Wire(name);
    }

    private Argument argument() {
        Name port = null;
        if (tokens.peek().isLabel()) {
            Token second = tokens.peekSecond();
            if (second.is(":")) {
                port = tokens.label("a port name");
                tokens.take();
            } else if (second.is("=")) {
                throw new SyntaxError(
                        second.span(),
                        "an input is named with a colon; did you mean '"
                                + tokens.peek().text() + ":'?");
            }
        }
        return new Argument(port, expression());
    }

    /** The list in square brackets, if one stands here. */
    List<Property> properties() {
        return tokens.peek().is("[") ? tokens.list("[", "]", this::property) : List.of();
    }

    private Property property() {
        Name name = tokens.word("a property");
        if (!tokens.accept("=")) {
            return new Property(name, new Property.Flag());
        }
        Property.Value value = switch (tokens.peek().kind()) {
            case WORD -> new Property.Word(tokens.take().text());
            case STRING -> new Property.Text(tokens.take().text());
            default ->
                tokens.peek().is("(")
                        ? new Property.Numbers(tokens.list("(", ")", tokens::signedNumber))
                        : new Property.Numeric(tokens.signedNumber());
        };
        return new Property(name, value);
    }

    private Span since(Span start) {
        return start.to(tokens.previous().span());
    }
}
