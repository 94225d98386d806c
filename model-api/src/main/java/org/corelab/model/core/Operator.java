package org.corelab.model.core;

/** The infix operators, each a spelling of a float module. */
public enum Operator {
    LESS("<", 0),
    LESS_OR_EQUAL("<=", 0),
    GREATER(">", 0),
    GREATER_OR_EQUAL(">=", 0),
    EQUAL("==", 0),
    NOT_EQUAL("!=", 0),
    ADD("+", 1),
    SUBTRACT("-", 1),
    MULTIPLY("*", 2),
    DIVIDE("/", 2);

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public String symbol() {
        return symbol;
    }

    /** From 0, for comparisons, to 2; a higher one binds more tightly. */
    public int precedence() {
        return precedence;
    }
}
