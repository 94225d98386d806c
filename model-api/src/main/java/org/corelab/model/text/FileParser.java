package org.corelab.model.text;

import java.util.ArrayList;
import java.util.List;
import org.corelab.model.core.CoreFile;
import org.corelab.model.core.Header;
import org.corelab.model.core.Item;
import org.corelab.model.core.Layout;
import org.corelab.model.core.Name;
import org.corelab.model.core.Parsed;
import org.corelab.model.core.Statement;
import org.corelab.model.source.Diagnostics;
import org.corelab.model.source.Severity;
import org.corelab.model.source.SourceText;
import org.corelab.model.source.Span;
import org.corelab.model.source.Spelling;
import org.corelab.model.text.Token.Kind;

/** Parses a file item by item, gives every character of it to some node's layout, and recovers from faults. */
final class FileParser {
    private static final List<String> KEYWORDS = List.of("macro", "cell", "import", "version");

    private final SourceText source;
    private final String text;
    private final Tokens tokens;
    private final Diagnostics diagnostics = new Diagnostics();
    private final List<Item> items = new ArrayList<>();
    /** The text up to here belongs to a layout. */
    private int claimed;

    FileParser(SourceText source) {
        this.source = source;
        text = source.text();
        tokens = new Tokens(source);
    }

    Parsed parse() {
        while (skipSeparators().kind() != Kind.END && !diagnostics.isFull(Severity.ERROR)) {
            Item item = item();
            items.add(item);
            if (item instanceof Item.Version version && version.number() > CoreFile.FORMAT_VERSION) {
                // The rest may be in a syntax that we do not know, so its errors would only mislead.
                diagnostics.error(
                        version.span(),
                        "this file is in Core format version " + version.number() + ", and this Corelab reads up to"
                                + " version " + CoreFile.FORMAT_VERSION + "; open it with a newer Corelab");
                break;
            }
        }
        return new Parsed(new CoreFile(source.origin(), items, text.substring(claimed)), diagnostics.list());
    }

    private Item item() {
        Token first = tokens.peek();
        try {
            if (first.isWord("macro") || first.isWord("cell")) {
                Header header = new HeaderParser(tokens).header();
                Layout layout = layoutFrom(first);
                List<Statement> body = body();
                Layout closing = closing(header.name());
                return new Item.Definition(header, body, since(first), layout, closing);
            }
            if (first.isWord("import")) {
                return new Item.Import(importPath(), since(first), layoutFrom(first));
            }
            if (first.isWord("version")) {
                return new Item.Version(versionNumber(), since(first), layoutFrom(first));
            }
            String hint = first.kind() == Kind.WORD ? Spelling.didYouMean(first.text(), KEYWORDS) : "";
            throw new SyntaxError(
                    first.span(), tokens.expected("'macro', 'cell' or 'import'").getMessage() + hint);
        } catch (SyntaxError error) {
            diagnostics.add(error.diagnostic());
            return unreadableItem(first);
        }
    }

    private String importPath() {
        tokens.take();
        if (tokens.peek().kind() != Kind.STRING) {
            throw tokens.expected("a file name in quotes");
        }
        return lastOfLine().text();
    }

    private int versionNumber() {
        Token keyword = tokens.take();
        if (!items.isEmpty()) {
            throw new SyntaxError(keyword.span(), "the version must come first in the file");
        }
        if (tokens.peek().kind() != Kind.NUMBER || !tokens.peek().text().matches("[1-9][0-9]{0,8}")) {
            throw tokens.expected("a whole number from 1");
        }
        return Integer.parseInt(lastOfLine().text());
    }

    private Token lastOfLine() {
        Token token = tokens.take();
        if (!tokens.peek().endsStatement() || tokens.peek().is("}")) {
            throw tokens.expected("the end of the line");
        }
        return token;
    }

    /** Skips to the next item, or to a brace, after which statements can be checked again. */
    private Item unreadableItem(Token first) {
        tokens.rewindTo(first);
        tokens.take();
        Token second = tokens.peek();
        Name name = second.kind() == Kind.WORD ? new Name(second.text(), second.span()) : null;
        while (!tokens.previous().is("{") && tokens.peek().kind() != Kind.END) {
            if (tokens.take().kind() == Kind.LINE_END && startsItem()) {
                break;
            }
        }
        boolean hasBody = tokens.previous().is("{");
        Layout layout = layoutFrom(first);
        List<Statement> body = hasBody ? body() : List.of();
        Layout closing = hasBody && tokens.accept("}") ? layoutFrom(tokens.previous()) : Layout.NONE;
        return new Item.Unreadable(name, body, since(first), layout, closing);
    }

    private boolean startsItem() {
        Token first = tokens.peek();
        return first.kind() == Kind.WORD
                && KEYWORDS.contains(first.text())
                && tokens.peekSecond().isLabel();
    }

    private List<Statement> body() {
        List<Statement> body = new ArrayList<>();
        while (skipSeparators().kind() != Kind.END
                && !tokens.peek().is("}")
                && !startsItem()
                && !diagnostics.isFull(Severity.ERROR)) {
            body.add(statement());
        }
        return body;
    }

    private Layout closing(Name owner) {
        if (tokens.accept("}")) {
            return layoutFrom(tokens.previous());
        }
        diagnostics.error(owner.span(), "the body of '" + owner.text() + "' has no closing '}'");
        return Layout.NONE;
    }

    private Statement statement() {
        Token first = tokens.peek();
        StatementParser parser = new StatementParser(tokens);
        try {
            Statement read = parser.statement();
            return new Statement(read.form(), read.positions(), read.span(), layoutFrom(first));
        } catch (SyntaxError error) {
            diagnostics.add(error.diagnostic());
            skipStatement(first);
            Layout layout = layoutFrom(first);
            return new Statement(parser.unreadable(layout.spelling()), List.of(), since(first), layout);
        }
    }

    /**
     * Skips a faulty statement. Its brackets may never close, so inside them it goes on to the next line only if the
     * line break looks meant.
     */
    private void skipStatement(Token first) {
        tokens.rewindTo(first);
        int depth = 0;
        do {
            Token token = tokens.take();
            if (token.is("(") || token.is("[")) {
                depth++;
            } else if (token.is(")") || token.is("]")) {
                depth--;
            }
            if (depth > 0 && tokens.peek().kind() == Kind.LINE_END) {
                Token lineEnd = tokens.peek();
                tokens.skipLineEnds();
                boolean dangling = token.kind() == Kind.SYMBOL && !token.is(")") && !token.is("]");
                boolean continued = dangling || tokens.peek().kind() == Kind.SYMBOL;
                if (!continued || tokens.peekSecond().is("=")) {
                    tokens.rewindTo(lineEnd);
                }
            }
        } while (!tokens.peek().endsStatement());
    }

    private Token skipSeparators() {
        while (tokens.peek().kind() == Kind.LINE_END || tokens.peek().is(";")) {
            tokens.take();
        }
        return tokens.peek();
    }

    /** The layout of all from {@code first} to the last token taken. */
    private Layout layoutFrom(Token first) {
        int end = tokens.previous().end();
        int after = Lexer.skipBlanks(text, end);
        if (text.startsWith(";", after)) {
            after = Lexer.skipBlanks(text, after + 1);
        }
        after = Lexer.skipLineEnd(text, Lexer.skipComment(text, after));
        Layout layout = new Layout(
                text.substring(claimed, first.start()), text.substring(first.start(), end), text.substring(end, after));
        claimed = after;
        return layout;
    }

    private Span since(Token first) {
        return first.span().to(tokens.previous().span());
    }
}
