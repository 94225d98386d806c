package org.corelab.compiler.number;

/** The values of a table. Every instance of one Table module shares them. */
public final class TableData {
    private final double[] values;

    /** Takes the array over; the caller must not change it. */
    public TableData(double[] values) {
        this.values = values;
    }

    public int size() {
        return values.length;
    }

    public double get(int index, Type type) {
        return type.convert(values[index]);
    }
}
