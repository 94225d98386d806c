package org.corelab.compiler.number;

/** The criterion of a comparison, under the name that the {@code op} property gives it. */
public enum Relation {
    LT("<"),
    LE("<="),
    GT(">"),
    GE(">="),
    EQ("=="),
    NE("!=");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    public static Relation of(String symbol) {
        for (Relation relation : values()) {
            if (relation.symbol.equals(symbol)) {
                return relation;
            }
        }
        throw new IllegalArgumentException(symbol + " is not a comparison");
    }

    /** As in IEEE 754, only NE holds when a side is NaN. */
    public boolean holds(double a, double b) {
        return switch (this) {
            case LT -> a < b;
            case LE -> a <= b;
            case GT -> a > b;
            case GE -> a >= b;
            case EQ -> a == b;
            case NE -> a != b;
        };
    }
}
