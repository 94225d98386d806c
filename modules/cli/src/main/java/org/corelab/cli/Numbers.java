package org.corelab.cli;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.corelab.model.text.CoreText;

/** Numbers as the command line reads and writes them, whatever the locale. */
final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)(e[-+]?[0-9]+)?");

    private Numbers() {}

    static OptionalDouble parse(String written) {
        String text = written.toLowerCase(Locale.ROOT).replace('−', '-');
        return switch (text) {
            case "inf", "+inf" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            case "nan" -> OptionalDouble.of(Double.NaN);
            default ->
                DECIMAL.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
        };
    }

    /** With as few digits as read back to the same value at the given precision. */
    static String format(double value, boolean doublePrecision) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return CoreText.format(doublePrecision || whole ? value : Double.parseDouble(Float.toString((float) value)));
    }
}
