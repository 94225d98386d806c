package org.corelab.compiler.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.bind.Element.Plain;
import org.corelab.compiler.bind.Part.Source;
import org.corelab.compiler.number.Operation;
import org.corelab.compiler.number.Relation;
import org.corelab.model.core.Expression;
import org.corelab.model.core.Header;
import org.corelab.model.core.Name;
import org.corelab.model.core.Port;
import org.corelab.model.core.Statement;
import org.corelab.model.source.Diagnostics;
import org.corelab.model.source.Severity;
import org.corelab.model.source.Span;
import org.corelab.model.source.Spelling;
import org.corelab.model.text.CoreText;

/** Makes the template of one definition. */
final class BodyBinder {
    private static final List<String> ONE = List.of("x");
    private static final List<String> TWO = List.of("a", "b");

    private final Macro macro;
    private final Diagnostics diagnostics;
    private final CallBinder calls;
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Integer> wires = new HashMap<>();
    private final Map<String, Name> assigned = new HashMap<>();
    private String statement = "";
    private int fallbackOf = Part.ALWAYS;

    BodyBinder(Macro macro, Tables tables, Diagnostics diagnostics) {
        this.macro = macro;
        this.diagnostics = diagnostics;
        calls = new CallBinder(macro.namespace(), tables, diagnostics);
    }

    Template bind() {
        Header header = macro.definition().header();
        List<Port> inputs = header.inputs();
        for (int i = 0; i < inputs.size(); i++) {
            wires.putIfAbsent(
                    inputs.get(i).name().text(),
                    named(macro.inputs().get(i), inputs.get(i).name()));
        }
        for (int i = 0; i < header.outputs().size(); i++) {
            named(macro.outputs().get(i), header.outputs().get(i).name());
        }
        List<Statement> body = macro.definition().body();
        body.forEach(statement -> targets(statement.form()).forEach(this::declare));
        // A body is a set. Any choice that follows the order of parts, such as where an implicit delay goes, must not
        // depend on the order in which its statements were written.
        body.stream()
                .map(statement -> Map.entry(key(statement.form()), statement))
                .sorted(Map.Entry.comparingByKey())
                .forEach(entry -> statement(entry.getValue()));
        for (int i = 0; i < header.outputs().size(); i++) {
            output(inputs.size() + i, header.outputs().get(i).name());
        }
        for (fallbackOf = 0; fallbackOf < inputs.size(); fallbackOf++) {
            Expression fallback = inputs.get(fallbackOf).fallback();
            if (fallback != null && !macro.definition().isCell()) {
                statement = inputs.get(fallbackOf).name().text();
                connect(fallbackOf, expression(fallback));
            }
        }
        return new Template(List.copyOf(parts));
    }

    private static String key(Statement.Form form) {
        List<Name> targets = targets(form);
        return targets.isEmpty() || targets.get(0).isDiscard()
                ? CoreText.format(form)
                : targets.get(0).text();
    }

    private static List<Name> targets(Statement.Form form) {
        if (form instanceof Statement.Assignment assignment) {
            return assignment.targets();
        }
        return form instanceof Statement.Unreadable unreadable ? unreadable.wires() : List.of();
    }

    private void declare(Name name) {
        if (name.isDiscard()) {
            return;
        }
        Name first = assigned.putIfAbsent(name.text(), name);
        if (wires.containsKey(name.text())) {
            diagnostics.error(name.span(), "'" + name.text() + "' is an input, and cannot be assigned");
        } else if (first != null) {
            diagnostics.error(
                    name.span(),
                    "'" + name.text() + "' is assigned twice; the other is on line "
                            + first.span().line());
        }
    }

    /** The part of a wire, made when it is first met; -1 if nothing defines the name. */
    private int wire(String name) {
        Name assignment = assigned.get(name);
        if (assignment != null && !wires.containsKey(name)) {
            wires.put(name, named(Plain.WIRE, assignment));
        }
        return wires.getOrDefault(name, -1);
    }

    private void statement(Statement statement) {
        Statement.Form form = statement.form();
        this.statement = targets(form).isEmpty() ? "" : targets(form).get(0).text();
        Span span = statement.span();
        if (form instanceof Statement.Assignment assignment) {
            assignment(assignment);
        } else if (form instanceof Statement.Distribution definition) {
            String name = busName(definition.bus());
            add(new Element.Bus(name, false), "bus " + name, span, expression(definition.value()));
        } else if (form instanceof Statement.Send send) {
            String name = busName(send.bus());
            add(new Element.Accessor(name, send.parentMode(), true), "send " + name, span, expression(send.value()));
        } else if (form instanceof Statement.Unreadable unreadable) {
            Source broken = add(Plain.BROKEN, "", span);
            unreadable.wires().forEach(name -> assign(name, broken));
            unreadable.buses().forEach(bus -> add(new Element.Bus(bus.text(), false), bus.text(), span, broken));
        }
    }

    private void assignment(Statement.Assignment assignment) {
        List<Name> targets = assignment.targets();
        Source first;
        int outputs = 1;
        String what = "this expression";
        if (assignment.value() instanceof Expression.Call call) {
            CallBinder.Bound bound = calls.bind(call);
            first = call(call, bound);
            outputs = bound.outputs();
            what = "'" + call.module().text() + "'";
        } else {
            first = expression(assignment.value());
        }
        for (int i = 0; i < targets.size(); i++) {
            Name target = targets.get(i);
            if (i == outputs) {
                String count =
                        outputs == 0 ? "no output" : outputs == 1 ? "only one output" : "only " + outputs + " outputs";
                diagnostics.error(
                        target.span(), "nothing is left for '" + target.text() + "': " + what + " has " + count);
            }
            assign(
                    target,
                    i < outputs ? new Source(first.part(), first.port() + i) : add(Plain.BROKEN, "", target.span()));
        }
    }

    private void assign(Name target, Source source) {
        int wire = wire(target.text());
        if (wire >= 0 && parts.get(wire).element() == Plain.WIRE) {
            connect(wire, source);
        }
    }

    private void output(int port, Name name) {
        int wire = wire(name.text());
        if (wire >= 0) {
            connect(port, new Source(wire, 0));
        } else {
            String hint = Spelling.didYouMean(name.text(), assigned.keySet());
            diagnostics.warning(name.span(), "nothing is connected to output '" + name.text() + "'" + hint);
        }
    }

    private Source expression(Expression expression) {
        Span span = expression.span();
        if (expression instanceof Expression.Constant constant) {
            return add(new Element.Literal(constant.value()), "Const", span);
        }
        if (expression instanceof Expression.Wire wire) {
            return reference(wire.name());
        }
        if (expression instanceof Expression.Call call) {
            CallBinder.Bound bound = calls.bind(call);
            Source first = call(call, bound);
            return bound.outputs() > 0
                    ? first
                    : broken(span, "'" + call.module().text() + "' has no output");
        }
        if (expression instanceof Expression.Chain chain) {
            Source left = expression(chain.first());
            for (Expression.Link link : chain.links()) {
                left = operator(link, left, expression(link.operand()));
            }
            return left;
        }
        if (expression instanceof Expression.Negation negation) {
            return add(new Element.Compute(Operation.NEG, Format.DEFAULT), "Neg", span, expression(negation.operand()));
        }
        if (expression instanceof Expression.Pickup pickup) {
            String name = busName(pickup.bus());
            return add(new Element.Accessor(name, pickup.parentMode(), false), "@" + name, span, Source.OPEN);
        }
        if (expression instanceof Expression.Reception reception) {
            String name = busName(reception.bus());
            return add(new Element.Bus(name, true), "receive " + name, span, Source.OPEN);
        }
        if (expression instanceof Expression.Fiber fiber) {
            Source source = expression(fiber.bundle());
            for (Name name : fiber.path()) {
                source = add(new Element.Unpack(name.text()), "." + name.text(), name.span(), source);
            }
            return source;
        }
        return Source.OPEN;
    }

    private Source operator(Expression.Link link, Source left, Source right) {
        return switch (link.operator()) {
            case ADD -> math("Add", Operation.ADD, link, left, right);
            case SUBTRACT -> math("Sub", Operation.SUB, link, left, right);
            case MULTIPLY -> math("Mul", Operation.MUL, link, left, right);
            case DIVIDE -> math("Div", Operation.DIV, link, left, right);
            default ->
                add(
                        new Element.Compare(Relation.of(link.operator().symbol()), false, Format.DEFAULT),
                        "Compare",
                        link.span(),
                        left,
                        right);
        };
    }

    private Source math(String label, Operation operation, Expression.Link link, Source left, Source right) {
        return add(new Element.Compute(operation, Format.DEFAULT), label, link.span(), left, right);
    }

    private Source reference(Name name) {
        int wire = wire(name.text());
        if (wire >= 0) {
            return new Source(wire, 0);
        }
        String hint = "";
        if (Builtins.named(name.text()) != null || macro.namespace().find(name.text(), name.span()) != null) {
            hint = "; to use the module, write " + name.text() + "(...)";
        } else if (!diagnostics.isFull(Severity.ERROR)) {
            hint = Spelling.didYouMean(name.text(), assigned.keySet());
            hint = hint.isEmpty() ? Spelling.didYouMean(name.text(), wires.keySet()) : hint;
        }
        return broken(name.span(), "nothing is named '" + name.text() + "' in '" + macro.name() + "'" + hint);
    }

    private Source call(Expression.Call call, CallBinder.Bound bound) {
        List<Source> sources = new ArrayList<>();
        for (Expression argument : bound.arguments()) {
            sources.add(expression(argument));
        }
        return add(new Part(
                bound.element(), call.module().text(), bound.inlets(), sources, call.span(), statement, fallbackOf));
    }

    private String busName(Name name) {
        if (name.text().isEmpty()) {
            diagnostics.error(name.span(), "a bus needs a name");
        }
        return name.text();
    }

    private Source broken(Span span, String message) {
        diagnostics.error(span, message);
        return add(Plain.BROKEN, "", span);
    }

    private int named(Element element, Name name) {
        return add(new Part(element, name.text(), ONE, List.of(Source.OPEN), name.span(), "", Part.ALWAYS))
                .part();
    }

    private Source add(Element element, String label, Span span, Source... sources) {
        return add(new Part(
                element, label, sources.length == 2 ? TWO : ONE, List.of(sources), span, statement, fallbackOf));
    }

    private Source add(Part part) {
        parts.add(part);
        return new Source(parts.size() - 1, 0);
    }

    private void connect(int part, Source source) {
        Part open = parts.get(part);
        parts.set(
                part,
                new Part(
                        open.element(),
                        open.label(),
                        ONE,
                        List.of(source),
                        open.span(),
                        open.statement(),
                        open.fallbackOf()));
    }
}
