package org.corelab.model.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.corelab.model.core.Expression;
import org.corelab.model.core.Header;
import org.corelab.model.core.Name;
import org.corelab.model.core.Operator;
import org.corelab.model.core.Port;
import org.corelab.model.core.Property;
import org.corelab.model.core.Statement;

/** Spells nodes in the standard way. Two nodes mean the same exactly when they are spelt the same. */
final class Formatter {
    /** Binds more tightly than any operator. */
    private static final int OPERAND = Operator.MULTIPLY.precedence() + 1;

    private Formatter() {}

    static String header(Header header) {
        return header.kind().name().toLowerCase(Locale.ROOT) + " "
                + header.name().text()
                + properties(header.properties()) + "(" + joined(header.inputs(), Formatter::port) + ") -> ("
                + joined(header.outputs(), Formatter::port) + ") {";
    }

    private static String port(Port port) {
        Expression fallback = port.fallback();
        return (port.kind().keywords() + " " + port.name().text()).strip()
                + properties(port.properties())
                + (fallback == null ? "" : " = " + expression(fallback));
    }

    static String statement(Statement statement) {
        StringBuilder text = new StringBuilder(form(statement.form()));
        if (!statement.positions().isEmpty()) {
            text.append(" at");
            statement.positions().forEach(at -> text.append(" (" + number(at.x()) + ", " + number(at.y()) + ")"));
        }
        return text.toString();
    }

    static String form(Statement.Form form) {
        if (form instanceof Statement.Assignment assignment) {
            String targets = joined(assignment.targets(), Name::text);
            return (targets.isEmpty() ? "" : targets + " = ") + expression(assignment.value());
        }
        if (form instanceof Statement.Distribution definition) {
            return "bus " + label(definition.bus()) + " = " + expression(definition.value());
        }
        if (form instanceof Statement.Send send) {
            return "send " + (send.parentMode() ? ".." : "") + label(send.bus()) + " = " + expression(send.value());
        }
        return ((Statement.Unreadable) form).text();
    }

    static String expression(Expression expression) {
        if (expression instanceof Expression.Constant constant) {
            return number(constant.value());
        }
        if (expression instanceof Expression.Wire wire) {
            return wire.name().text();
        }
        if (expression instanceof Expression.Call call) {
            return call(call);
        }
        if (expression instanceof Expression.Chain chain) {
            return chain(chain);
        }
        if (expression instanceof Expression.Negation negation) {
            // Without brackets the module and its constant would read back as one negative constant.
            return "-" + bracketed(negation.operand(), OPERAND, negation.operand() instanceof Expression.Constant);
        }
        if (expression instanceof Expression.Pickup pickup) {
            return (pickup.parentMode() ? "@.." : "@") + label(pickup.bus());
        }
        if (expression instanceof Expression.Reception reception) {
            return "receive " + label(reception.bus());
        }
        if (expression instanceof Expression.Fiber fiber) {
            Expression bundle = fiber.bundle();
            boolean signed = bundle instanceof Expression.Constant || bundle instanceof Expression.Negation;
            return bracketed(bundle, OPERAND, signed)
                    + fiber.path().stream().map(name -> "." + label(name)).collect(Collectors.joining());
        }
        return Name.DISCARD;
    }

    private static String call(Expression.Call call) {
        StringJoiner text = new StringJoiner(", ", call.module().text() + properties(call.properties()) + "(", ")");
        for (Expression.Argument argument : call.arguments()) {
            Name port = argument.port();
            text.add((port == null ? "" : label(port) + ": ") + expression(argument.value()));
        }
        return text.toString();
    }

    private static String chain(Expression.Chain chain) {
        int precedence = chain.links().get(0).operator().precedence();
        StringBuilder text = new StringBuilder(bracketed(chain.first(), precedence, false));
        for (Expression.Link link : chain.links()) {
            if (link.operator().precedence() > precedence) {
                text.insert(0, '(').append(')');
            }
            precedence = link.operator().precedence();
            text.append(' ').append(link.operator().symbol()).append(' ');
            text.append(bracketed(link.operand(), precedence + 1, false));
        }
        return text.toString();
    }

    private static String bracketed(Expression expression, int leastPrecedence, boolean anyway) {
        boolean loose = expression instanceof Expression.Chain chain
                && chain.links().get(chain.links().size() - 1).operator().precedence() < leastPrecedence;
        return loose || anyway ? "(" + expression(expression) + ")" : expression(expression);
    }

    private static String properties(List<Property> properties) {
        return properties.isEmpty() ? "" : "[" + joined(properties, Formatter::property) + "]";
    }

    private static String property(Property property) {
        String name = property.name().text();
        if (property.value() instanceof Property.Numeric numeric) {
            return name + "=" + number(numeric.value());
        }
        if (property.value() instanceof Property.Word word) {
            return name + "=" + word.word();
        }
        if (property.value() instanceof Property.Text text) {
            return name + "=" + quoted(text.text());
        }
        if (property.value() instanceof Property.Numbers numbers) {
            return name + "=(" + joined(numbers.values(), Formatter::number) + ")";
        }
        return name;
    }

    static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("Core text has no spelling for " + value);
        }
        if (value == 0) {
            return 1 / value < 0 ? "-0" : "0";
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        boolean plain = Math.abs(value) >= 1e-5 && Math.abs(value) < 1e15;
        return plain
                ? decimal.toPlainString()
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    private static String label(Name name) {
        return Lexer.isWord(name.text()) ? name.text() : quoted(name.text());
    }

    /** Text in quotes stays on one line, so a line end in it becomes a space. */
    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\R", " ") + '"';
    }

    private static <T> String joined(List<T> elements, Function<T, String> spell) {
        return elements.stream().map(spell).collect(Collectors.joining(", "));
    }
}
