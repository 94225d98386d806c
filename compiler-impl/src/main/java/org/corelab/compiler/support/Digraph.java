package org.corelab.compiler.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A directed graph on the numbers from 0, in which an edge leads from a vertex to one that it depends on. */
public final class Digraph {
    private final int[] starts;
    private final int[] targets;

    private Digraph(int[] starts, int[] targets) {
        this.starts = starts;
        this.targets = targets;
    }

    /** Collects edges. Those of one vertex keep the order in which they were added. */
    public static final class Builder {
        private final int size;
        private final IntList from = new IntList();
        private final IntList to = new IntList();

        public Builder(int size) {
            this.size = size;
        }

        public void add(int vertex, int dependency) {
            from.add(vertex);
            to.add(dependency);
        }

        public Digraph build() {
            int[] starts = new int[size + 1];
            for (int edge = 0; edge < from.size(); edge++) {
                starts[from.get(edge) + 1]++;
            }
            for (int vertex = 0; vertex < size; vertex++) {
                starts[vertex + 1] += starts[vertex];
            }
            int[] next = starts.clone();
            int[] targets = new int[to.size()];
            for (int edge = 0; edge < from.size(); edge++) {
                targets[next[from.get(edge)]++] = to.get(edge);
            }
            return new Digraph(starts, targets);
        }
    }

    public int size() {
        return starts.length - 1;
    }

    public int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    public int target(int vertex, int edge) {
        return targets[starts[vertex] + edge];
    }

    public Digraph reversed() {
        Builder reversed = new Builder(size());
        for (int vertex = 0; vertex < size(); vertex++) {
            for (int edge = 0; edge < degree(vertex); edge++) {
                reversed.add(target(vertex, edge), vertex);
            }
        }
        return reversed.build();
    }

    public boolean isCycle(int[] component) {
        int only = component[0];
        boolean cycle = component.length > 1;
        for (int edge = 0; !cycle && edge < degree(only); edge++) {
            cycle = target(only, edge) == only;
        }
        return cycle;
    }

    /**
     * The strongly connected components, each sorted, and each after all that it depends on. This is Tarjan's search,
     * started from the given vertices and then from the rest in rising order.
     */
    public List<int[]> components(int... firstRoots) {
        Search search = new Search();
        for (int root : firstRoots) {
            search.from(root);
        }
        for (int root = 0; root < size(); root++) {
            search.from(root);
        }
        return search.components;
    }

    private final class Search {
        private static final int DONE = Integer.MAX_VALUE;

        private final List<int[]> components = new ArrayList<>();
        private final int[] number = new int[size()];
        private final int[] low = new int[size()];
        private final int[] cursor = new int[size()];
        private final IntList path = new IntList();
        private final IntList open = new IntList();
        private int visited;

        void from(int root) {
            if (number[root] == 0) {
                enter(root);
            }
            while (!path.isEmpty()) {
                int vertex = path.last();
                if (cursor[vertex] == degree(vertex)) {
                    leave(path.removeLast());
                    continue;
                }
                int next = target(vertex, cursor[vertex]);
                if (number[next] == 0) {
                    enter(next);
                } else {
                    low[vertex] = Math.min(low[vertex], low[next]);
                    cursor[vertex]++;
                }
            }
        }

        private void enter(int vertex) {
            number[vertex] = ++visited;
            low[vertex] = visited;
            path.add(vertex);
            open.add(vertex);
        }

        private void leave(int vertex) {
            if (low[vertex] != number[vertex]) {
                return;
            }
            if (open.last() == vertex) {
                low[open.removeLast()] = DONE;
                components.add(new int[] {vertex});
                return;
            }
            IntList members = new IntList();
            do {
                members.add(open.removeLast());
                low[members.last()] = DONE;
            } while (members.last() != vertex);
            int[] component = members.toArray();
            Arrays.sort(component);
            components.add(component);
        }
    }
}
