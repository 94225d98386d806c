package org.corelab.model.core;

import java.util.List;
import org.corelab.model.source.Span;
import org.jspecify.annotations.Nullable;

/** What an input is connected to. */
public sealed interface Expression {
    Span span();

    /** A QuickConst. It has no type of its own, and takes that of the input it reaches. */
    record Constant(double value, Span span) implements Expression {}

    /** A wire, or QuickBus: a port or an assigned name of the same body. */
    record Wire(Name name) implements Expression {
        @Override
        public Span span() {
            return name.span();
        }
    }

    /** {@code _}: no connection. */
    record Open(Span span) implements Expression {}

    /** A built-in module or a macro. Inside another expression it means its first output. */
    record Call(Name module, List<Property> properties, List<Argument> arguments, Span span) implements Expression {
        public Call {
            properties = List.copyOf(properties);
            arguments = List.copyOf(arguments);
        }
    }

    /**
     * One input of a call.
     *
     * @param port null if the input is given by position
     */
    record Argument(@Nullable Name port, Expression value) {}

    /**
     * Operators applied from left to right. It is a list, not a tree, so that a sum of any length is one level deep.
     */
    record Chain(Expression first, List<Link> links, Span span) implements Expression {
        public Chain {
            links = List.copyOf(links);
            if (links.isEmpty()) {
                throw new IllegalArgumentException("a chain needs an operator");
            }
        }
    }

    /**
     * One operator of a chain, with its right operand.
     *
     * @param span of the operator's symbol
     */
    record Link(Operator operator, Expression operand, Span span) {}

    /** Unary minus. */
    record Negation(Expression operand, Span span) implements Expression {}

    /** {@code @Bus}, or {@code @..Bus} in parent mode. */
    record Pickup(Name bus, boolean parentMode, Span span) implements Expression {}

    /** {@code receive Bus}: defines a reception bus, and is what is sent to it. */
    record Reception(Name bus, Span span) implements Expression {}

    /** {@code bundle.A.B}: unpacks a fiber, through as many bundles as the path is long. */
    record Fiber(Expression bundle, List<Name> path, Span span) implements Expression {
        public Fiber {
            path = List.copyOf(path);
            if (path.isEmpty()) {
                throw new IllegalArgumentException("a fiber needs a name");
            }
        }
    }
}
