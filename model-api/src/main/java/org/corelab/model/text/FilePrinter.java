package org.corelab.model.text;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.corelab.model.core.CoreFile;
import org.corelab.model.core.Item;
import org.corelab.model.core.Layout;
import org.corelab.model.core.Statement;
import org.corelab.model.source.SourceText;
import org.corelab.model.text.Token.Kind;

/** Prints a file so that an edit changes only the lines that it concerns. */
final class FilePrinter {
    private static final String INDENT = "  ";

    private final StringBuilder out = new StringBuilder();
    private final String lineEnd;
    /** What was printed last ends in a comment, which would swallow the rest of the line. */
    private boolean inComment;
    /** What was printed last is a statement that nothing has ended yet. */
    private boolean inStatement;

    private FilePrinter(String lineEnd) {
        this.lineEnd = lineEnd;
    }

    static String print(CoreFile file) {
        FilePrinter printer = new FilePrinter(lineEndOf(file));
        file.items().forEach(printer::item);
        printer.trivia(file.epilogue());
        return printer.out.toString();
    }

    private static String lineEndOf(CoreFile file) {
        return file.items().stream()
                .map(item -> item.layout().after())
                .flatMap(after -> Stream.of("\r\n", "\n", "\r").filter(after::endsWith))
                .findFirst()
                .orElse("\n");
    }

    private void item(Item item) {
        if (item instanceof Item.Version version) {
            directive(item, "version " + version.number());
        } else if (item instanceof Item.Import imported) {
            directive(item, "import " + Formatter.quoted(imported.path()));
        } else if (item instanceof Item.Definition definition) {
            definition(definition);
        } else if (item instanceof Item.Unreadable unreadable) {
            line(item.layout(), item.layout().spelling(), "", false);
            body(unreadable.body());
            if (!unreadable.closing().isNone()) {
                close(unreadable.closing());
            }
        }
    }

    private void directive(Item item, String standard) {
        Function<Tokens, String> reread = tokens -> tokens.take().text() + " "
                + (tokens.peek().kind() == Kind.STRING
                        ? Formatter.quoted(tokens.take().text())
                        : tokens.take().text());
        line(item.layout(), spelling(item.layout(), standard, reread), "", true);
    }

    private void definition(Item.Definition definition) {
        Layout layout = definition.layout();
        if (layout.isNone() && !out.isEmpty()) {
            startLine();
            out.append(lineEnd);
        }
        String standard = Formatter.header(definition.header());
        line(
                layout,
                spelling(layout, standard, tokens -> Formatter.header(new HeaderParser(tokens).header())),
                "",
                false);
        body(definition.body());
        // A body that was read without its brace is printed without it.
        if (layout.isNone() || !definition.closing().isNone()) {
            close(definition.closing());
        }
    }

    private void body(List<Statement> body) {
        String indent = body.stream()
                .map(statement -> indentOf(statement.layout()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(INDENT);
        for (Statement statement : body) {
            String spelling = spelling(
                    statement.layout(),
                    Formatter.statement(statement),
                    tokens -> Formatter.statement(new StatementParser(tokens).statement()));
            line(statement.layout(), spelling, indent, true);
        }
    }

    private void close(Layout closing) {
        inStatement = false;
        line(closing, "}", "", false);
    }

    /** The text as it was written if it still means the node; else the standard one, under the comments it held. */
    private String spelling(Layout layout, String standard, Function<Tokens, String> reread) {
        String written = layout.spelling();
        if (written.equals(standard) || means(written, standard, reread)) {
            return written;
        }
        StringBuilder text = new StringBuilder();
        Lexer lexer = new Lexer(SourceText.of("", written));
        int end = 0;
        for (Token token = lexer.next(); token.kind() != Kind.END; token = lexer.next()) {
            int comment = Lexer.skipBlanks(written, end);
            if (comment < token.start()) {
                text.append(written, comment, token.start()).append(lineEnd).append(indentOf(layout));
            }
            end = token.end();
        }
        return text.append(standard).toString();
    }

    private static boolean means(String written, String standard, Function<Tokens, String> reread) {
        try {
            return reread.apply(new Tokens(SourceText.of("", written))).equals(standard);
        } catch (SyntaxError unreadable) {
            return false;
        }
    }

    private static String indentOf(Layout layout) {
        String before = layout.before();
        int start = before.length();
        while (start > 0 && (before.charAt(start - 1) == ' ' || before.charAt(start - 1) == '\t')) {
            start--;
        }
        return before.substring(start);
    }

    private void line(Layout layout, String spelling, String indent, boolean needsEnding) {
        if (layout.isNone() || inStatement) {
            startLine();
        }
        trivia(layout.isNone() ? indent : layout.before());
        if (inComment) {
            startLine();
        }
        out.append(spelling);
        String after = layout.isNone() ? lineEnd : layout.after();
        inStatement = needsEnding && after.indexOf(';') < 0;
        trivia(after);
    }

    private void trivia(String text) {
        out.append(text);
        for (int i = 0; i < text.length(); i++) {
            boolean endsLine = Lexer.isLineEnd(text.charAt(i));
            inComment = !endsLine && (inComment || text.charAt(i) == '#');
            inStatement &= !endsLine;
        }
    }

    private void startLine() {
        if (!out.isEmpty() && !Lexer.isLineEnd(out.charAt(out.length() - 1))) {
            trivia(lineEnd);
        }
    }
}
