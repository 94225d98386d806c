package org.corelab.compiler.trigger;

/** Maps three ints to a non-negative one without boxing: the diagrams ask it millions of times. */
final class TripleTable {
    private static final int WIDTH = 4;

    /** Each entry is the key, then the value plus one; so an empty entry ends in zero. */
    private int[] entries = new int[WIDTH * 16];

    private int size;

    /** The value, or -1. */
    int get(int a, int b, int c) {
        return entries[find(a, b, c) + 3] - 1;
    }

    void put(int a, int b, int c, int value) {
        if (++size * WIDTH * 2 > entries.length) {
            int[] old = entries;
            entries = new int[old.length * 2];
            for (int at = 0; at < old.length; at += WIDTH) {
                if (old[at + 3] != 0) {
                    System.arraycopy(old, at, entries, find(old[at], old[at + 1], old[at + 2]), WIDTH);
                }
            }
        }
        int at = find(a, b, c);
        entries[at] = a;
        entries[at + 1] = b;
        entries[at + 2] = c;
        entries[at + 3] = value + 1;
    }

    private int find(int a, int b, int c) {
        int hash = ((a * 0x9E3779B1 + b) * 0x9E3779B1 + c) * 0x9E3779B1;
        int mask = entries.length - 1;
        int at = ((hash ^ (hash >>> 15)) * WIDTH) & mask;
        while (entries[at + 3] != 0 && (entries[at] != a || entries[at + 1] != b || entries[at + 2] != c)) {
            at = (at + WIDTH) & mask;
        }
        return at;
    }
}
