package org.corelab.audio.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.corelab.model.source.InputException;
import org.corelab.model.source.SourceText;
import org.corelab.model.source.Span;

/**
 * How one text file separates its numbers and marks their decimals.
 *
 * @param separator a space stands for any run of white space
 */
record Dialect(char separator, boolean decimalComma) {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?+([0-9]++\\.?+[0-9]*+|\\.[0-9]++)([eE][-+]?+[0-9]++)?+");
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("[0-9],[0-9]");
    /** A line on which each comma could as well be a decimal mark. */
    private static final Pattern COMMA_NUMBERS =
            Pattern.compile("(?:[-+]?+[0-9]++(?:,[0-9]++)?+(?:[eE][-+]?+[0-9]++)?+(?: ++|$))++");

    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");
    private static final Pattern COMMENT = Pattern.compile("(#|^\\s*%|//).*");
    private static final Pattern STARTS_LIKE_NUMBER = Pattern.compile("(?i)[-+]?(\\.?[0-9].*|nan|inf(inity)?)");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int SAMPLED_LINES = 1000;

    static Dialect of(SourceText source, Map<String, String> properties) throws InputException {
        Span whole = Span.of(source.origin());
        String decimal = properties.get("decimal");
        if (decimal != null && !decimal.equals("comma") && !decimal.equals("point")) {
            throw new InputException(whole, "'decimal' must be comma or point");
        }
        // Titles and headings have punctuation of their own, so lines that begin with a number are asked first.
        List<String> numbered = sample(source, Pattern.compile("^[\\s\"]*+[-+.]*+[0-9]"));
        List<String> rows = numbered.isEmpty() ? sample(source, Pattern.compile("[,;|\\s\"][-+.]*+[0-9]")) : numbered;
        List<String> bare =
                rows.stream().map(row -> row.replaceAll("\"[^\"]*\"", "\"\"")).toList();
        char separator = Stream.of(';', '\t', '|', ',')
                .filter(mark -> bare.stream().anyMatch(row -> row.indexOf(mark) >= 0))
                .findFirst()
                .orElse(' ');
        if (decimal != null) {
            boolean comma = decimal.equals("comma");
            return new Dialect(comma && separator == ',' ? ' ' : separator, comma);
        }
        if (separator == ','
                && !properties.containsKey("column")
                && bare.stream().allMatch(row -> COMMA_NUMBERS.matcher(row).matches())) {
            throw new InputException(
                    whole,
                    "a comma between digits, as here, may be a decimal mark or part two numbers; add decimal=comma or decimal=point");
        }
        Dialect dialect = new Dialect(separator, false);
        List<String> commas = rows.stream()
                .flatMap(row -> dialect.cells(row).stream())
                .filter(cell -> COMMA_IN_NUMBER.matcher(cell).find())
                .toList();
        if (!commas.isEmpty()
                && commas.stream().allMatch(cell -> THOUSANDS.matcher(cell).matches())) {
            throw new InputException(
                    whole,
                    "the comma in '" + commas.get(0)
                            + "' may mark decimals or thousands; add decimal=comma, or save it without thousands marks");
        }
        return new Dialect(separator, !commas.isEmpty());
    }

    private static List<String> sample(SourceText source, Pattern wanted) {
        return source.text()
                .lines()
                .map(Dialect::clean)
                .filter(wanted.asPredicate())
                .limit(SAMPLED_LINES)
                .toList();
    }

    /** Drops a comment, and the brackets of an array that was printed from a program. */
    private static String clean(String line) {
        return COMMENT.matcher(line)
                .replaceFirst("")
                .replaceAll("[\\[\\]{}\\u00A0]", " ")
                .replace('−', '-')
                .replaceAll("^ +| ++$", "");
    }

    boolean isSpaced() {
        return separator == ' ';
    }

    List<String> cells(String line) {
        String text = clean(line);
        if (isSpaced()) {
            return SPACES.splitAsStream(text.strip())
                    .map(cell -> cell.replace("\"", ""))
                    .toList();
        }
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        for (int start = 0, at = 0; at <= text.length(); at++) {
            if (at == text.length() || (text.charAt(at) == separator && !quoted)) {
                cells.add(text.substring(start, at).replace("\"", "").strip());
                start = at + 1;
            } else if (text.charAt(at) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }

    /** Tells the first line of numbers from titles and headings. One that is merely mistyped is still data. */
    boolean isData(List<String> cells, boolean mayHaveLabels) {
        return STARTS_LIKE_NUMBER.matcher(cells.get(0)).matches()
                || (mayHaveLabels
                        && !isSpaced()
                        && cells.stream()
                                .anyMatch(cell ->
                                        NUMBER.matcher(cell.replace(',', '.')).matches()));
    }

    double number(String cell, Span span) throws InputException {
        String plain = decimalComma ? cell.replace(',', '.') : cell;
        boolean mixed = decimalComma && cell.indexOf('.') >= 0;
        if (mixed || !NUMBER.matcher(plain).matches() || Double.isInfinite(Double.parseDouble(plain))) {
            String shown = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
            throw new InputException(
                    span,
                    "'" + shown + "' is not a finite number"
                            + (mixed ? " in a file whose decimal mark is a comma" : ""));
        }
        return Double.parseDouble(plain);
    }
}
