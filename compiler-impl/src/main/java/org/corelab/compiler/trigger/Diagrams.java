package org.corelab.compiler.trigger;

import org.corelab.compiler.support.IntList;

/**
 * Reduced ordered binary decision diagrams, in which equal Boolean functions are the same number. The newest variable
 * is tested first, so that a router on top of any condition, and the merge that undoes it, each cost one step.
 */
final class Diagrams {
    static final int FALSE = 0;
    static final int TRUE = 1;

    private final IntList variables = new IntList();
    private final IntList lows = new IntList();
    private final IntList highs = new IntList();
    private final TripleTable nodes = new TripleTable();
    private final TripleTable choices = new TripleTable();
    private int variableCount;

    Diagrams() {
        for (int terminal = FALSE; terminal <= TRUE; terminal++) {
            variables.add(-1);
            lows.add(terminal);
            highs.add(terminal);
        }
    }

    int newVariable() {
        return node(variableCount++, FALSE, TRUE);
    }

    int and(int f, int g) {
        return choose(Math.min(f, g), Math.max(f, g), FALSE);
    }

    int or(int f, int g) {
        return choose(Math.min(f, g), TRUE, Math.max(f, g));
    }

    int not(int f) {
        return choose(f, FALSE, TRUE);
    }

    /** If f then g else h. It recurses once per variable, and callers keep their diagrams small. */
    private int choose(int f, int g, int h) {
        if (f <= TRUE || g == h) {
            return f == FALSE ? h : g;
        }
        if ((g == TRUE || g == f) && (h == FALSE || h == f)) {
            return f;
        }
        int result = choices.get(f, g, h);
        if (result < 0) {
            int top = Math.max(variables.get(f), Math.max(variables.get(g), variables.get(h)));
            int low = choose(branch(f, top, lows), branch(g, top, lows), branch(h, top, lows));
            int high = choose(branch(f, top, highs), branch(g, top, highs), branch(h, top, highs));
            result = node(top, low, high);
            choices.put(f, g, h, result);
        }
        return result;
    }

    private int branch(int f, int variable, IntList side) {
        return variables.get(f) == variable ? side.get(f) : f;
    }

    private int node(int variable, int low, int high) {
        int node = low == high ? low : nodes.get(variable, low, high);
        if (node < 0) {
            node = variables.size();
            variables.add(variable);
            lows.add(low);
            highs.add(high);
            nodes.put(variable, low, high, node);
        }
        return node;
    }

    boolean isLargerThan(int f, int limit) {
        int[] seen = new int[limit + 2];
        seen[0] = f;
        int count = 1;
        for (int next = 0; next < count && count <= limit; next++) {
            count = include(seen, include(seen, count, lows.get(seen[next])), highs.get(seen[next]));
        }
        return count > limit;
    }

    private static int include(int[] seen, int count, int node) {
        for (int i = 0; i < count; i++) {
            if (seen[i] == node) {
                return count;
            }
        }
        seen[count] = node;
        return node <= TRUE ? count : count + 1;
    }
}
