package org.corelab.compiler.bind;

import org.corelab.compiler.number.Type;

/** A type as it is declared. Memory ports compare these, so DEFAULT fits neither F32 nor F64. */
public enum Format {
    INT("int"),
    DEFAULT("float"),
    F32("f32"),
    F64("f64");

    private final String word;

    Format(String word) {
        this.word = word;
    }

    public static Format of(Type type) {
        return valueOf(type.name());
    }

    /** The real type, in a structure of the given precision. */
    public Type in(Type precision) {
        return switch (this) {
            case INT -> Type.INT;
            case DEFAULT -> precision;
            case F32 -> Type.F32;
            case F64 -> Type.F64;
        };
    }

    /** This format, unless it leaves the choice to the other. */
    public Format or(Format other) {
        return this == DEFAULT ? other : this;
    }

    @Override
    public String toString() {
        return word;
    }
}
