package org.corelab.model.core;

import java.util.List;
import org.corelab.model.source.Span;

/**
 * One statement of a body. Statements are kept in the order written, which has no effect on the sound.
 *
 * @param positions where its modules are drawn, in reading order; empty if they have not been placed
 */
public record Statement(Form form, List<Position> positions, Span span, Layout layout) {
    public Statement {
        positions = List.copyOf(positions);
    }

    public static Statement of(Form form) {
        return new Statement(form, List.of(), Span.NONE, Layout.NONE);
    }

    public Statement withForm(Form form) {
        return new Statement(form, positions, span, layout);
    }

    public Statement withPositions(List<Position> positions) {
        return new Statement(form, positions, span, layout);
    }

    /** What a statement says. */
    public sealed interface Form {}

    /** Names the outputs of an expression. With no targets it is a call that stands alone. */
    public record Assignment(List<Name> targets, Expression value) implements Form {
        public Assignment {
            targets = List.copyOf(targets);
        }
    }

    /** {@code bus Name = value}: defines a distribution bus. */
    public record Distribution(Name bus, Expression value) implements Form {}

    /** {@code send Name = value}: feeds a reception bus. */
    public record Send(Name bus, boolean parentMode, Expression value) implements Form {}

    /**
     * Text that did not parse. It is kept so that printing loses nothing, with whatever it was seen to define so that
     * one slip gives one error.
     */
    public record Unreadable(String text, List<Name> wires, List<Name> buses) implements Form {
        public Unreadable {
            wires = List.copyOf(wires);
            buses = List.copyOf(buses);
        }
    }
}
