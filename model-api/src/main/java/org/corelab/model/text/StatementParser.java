package org.corelab.model.text;

import java.util.ArrayList;
import java.util.List;
import org.corelab.model.core.Expression;
import org.corelab.model.core.Layout;
import org.corelab.model.core.Name;
import org.corelab.model.core.Position;
import org.corelab.model.core.Statement;
import org.corelab.model.source.Span;
import org.corelab.model.source.Spelling;
import org.corelab.model.text.Token.Kind;

/** Parses one statement, and remembers what it had seen defined in case the rest is unreadable. */
final class StatementParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final List<Name> wires = new ArrayList<>();
    private final List<Name> buses = new ArrayList<>();

    StatementParser(Tokens tokens) {
        this.tokens = tokens;
        expressions = new ExpressionParser(tokens);
    }

    /** The statement, as yet without a layout. */
    Statement statement() {
        Span start = tokens.peek().span();
        Statement.Form form = form();
        List<Position> positions = new ArrayList<>();
        if (tokens.peek().isWord("at") && tokens.peekSecond().is("(")) {
            tokens.take();
            while (tokens.peek().is("(")) {
                positions.add(position());
            }
        }
        if (!tokens.peek().endsStatement()) {
            throw tokens.expected("an operator or the end of the statement");
        }
        if (form instanceof Statement.Assignment alone
                && alone.targets().isEmpty()
                && !(alone.value() instanceof Expression.Call)) {
            throw new SyntaxError(start, "only a module can stand alone; name this value, as in 'y = ...'");
        }
        return new Statement(form, positions, start.to(tokens.previous().span()), Layout.NONE);
    }

    Statement.Unreadable unreadable(String text) {
        return new Statement.Unreadable(text, wires, buses);
    }

    private Statement.Form form() {
        Token first = tokens.peek();
        Token second = tokens.peekSecond();
        if (first.kind() == Kind.WORD && (second.isLabel() || second.is(".."))) {
            return busStatement();
        }
        if (first.kind() == Kind.WORD && (second.is(",") || second.is("="))) {
            do {
                wires.add(tokens.word("a name"));
            } while (tokens.accept(","));
            tokens.expect("=");
        }
        return new Statement.Assignment(wires, expressions.expression());
    }

    private Statement.Form busStatement() {
        Name keyword = tokens.word("a statement");
        if (keyword.text().equals("send")) {
            boolean parentMode = tokens.accept("..");
            Name bus = tokens.label("a bus name");
            tokens.expect("=");
            return new Statement.Send(bus, parentMode, expressions.expression());
        }
        if (!keyword.text().equals("bus")) {
            wires.add(keyword);
            String hint = Spelling.didYouMean(keyword.text(), List.of("bus", "send"));
            throw new SyntaxError(keyword.span(), "expected '=' after '" + keyword.text() + "'" + hint);
        }
        Name bus = tokens.label("a bus name");
        buses.add(bus);
        tokens.expect("=");
        return new Statement.Distribution(bus, expressions.expression());
    }

    private Position position() {
        tokens.open("(");
        double x = tokens.signedNumber();
        tokens.expect(",");
        double y = tokens.signedNumber();
        tokens.close(")", "')'");
        return new Position(x, y);
    }
}
