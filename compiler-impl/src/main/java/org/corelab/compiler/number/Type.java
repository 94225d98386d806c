package org.corelab.compiler.number;

import java.util.Locale;
import org.corelab.model.text.CoreText;

/** The type of a value. A Java double holds any of them exactly. */
public enum Type {
    /** Only inside handlers: a trigger or a comparison, as 0 or 1. */
    BOOL,
    INT,
    F32,
    F64;

    /** The nearest value of this type. */
    public double convert(double value) {
        return switch (this) {
            case BOOL -> value != 0 ? 1 : 0;
            case INT -> Arithmetic.round(value);
            case F32 -> (float) value;
            case F64 -> value;
        };
    }

    /** A value of this type in few digits, for listings. */
    public String format(double value) {
        double shortest =
                this == F32 && Double.isFinite(value) ? Double.parseDouble(Float.toString((float) value)) : value;
        return Double.isFinite(value)
                ? CoreText.format(shortest)
                : Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }

    public boolean isFloat() {
        return this == F32 || this == F64;
    }

    public int bytes() {
        return this == F64 ? 8 : 4;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
