package org.corelab.compiler.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.corelab.compiler.elaborate.Graph;
import org.corelab.compiler.elaborate.Instance;
import org.corelab.compiler.feedback.LoopGraph.Edge;
import org.corelab.compiler.support.Digraph;
import org.corelab.compiler.support.IntList;

/**
 * Chooses the connections that get a delay. It walks upstream from the outputs, in port order, and cuts a loop where
 * the walk comes back to itself. So the delay lies behind the point at which the loop is heard, and its place follows
 * from the wiring alone.
 */
final class LoopCutter {
    private enum Mark {
        NEW,
        ON_PATH,
        DONE
    }

    private final LoopGraph graph;
    private final Mark[] marks;
    private final int[] cursor;
    private final IntList path = new IntList();
    private final IntList finished = new IntList();
    private final List<Edge> cuts = new ArrayList<>();

    private LoopCutter(LoopGraph graph) {
        this.graph = graph;
        marks = new Mark[graph.size()];
        cursor = new int[graph.size()];
        Arrays.fill(marks, Mark.NEW);
    }

    /** The cuts of a graph in which every loop has a scalar connection. */
    static List<Edge> cuts(Graph expanded, LoopGraph graph) {
        LoopCutter cutter = new LoopCutter(graph);
        for (Instance instance : expanded.instances()) {
            if (instance.area().equals(instance)) {
                expanded.outputs(instance).forEach(output -> cutter.walk(output.id()));
            }
        }
        // What is heard only through memory hangs off the accesses that were met, by connections that are not scalar.
        Digraph.Builder followers = new Digraph.Builder(graph.size());
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            for (int i = 0; i < graph.degree(vertex); i++) {
                if (!graph.edge(vertex, i).scalar()) {
                    followers.add(graph.edge(vertex, i).from(), vertex);
                }
            }
        }
        Digraph following = followers.build();
        for (int next = 0; next < cutter.finished.size(); next++) {
            int met = cutter.finished.get(next);
            for (int i = 0; i < following.degree(met); i++) {
                cutter.walk(following.target(met, i));
            }
        }
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            cutter.walk(vertex);
        }
        return cutter.cuts;
    }

    private void walk(int root) {
        visit(root);
        while (!path.isEmpty()) {
            int vertex = path.last();
            if (cursor[vertex] == graph.degree(vertex)) {
                marks[vertex] = Mark.DONE;
                finished.add(path.removeLast());
                continue;
            }
            int from = graph.edge(vertex, cursor[vertex]).from();
            switch (marks[from]) {
                case NEW -> visit(from);
                case DONE -> cursor[vertex]++;
                case ON_PATH -> cut();
            }
        }
    }

    private void visit(int vertex) {
        if (marks[vertex] == Mark.NEW) {
            marks[vertex] = Mark.ON_PATH;
            path.add(vertex);
        }
    }

    /** Backs up to the last scalar connection of the path. The vertices left behind are resumed later. */
    private void cut() {
        while (!graph.edge(path.last(), cursor[path.last()]).scalar()) {
            marks[path.removeLast()] = Mark.NEW;
        }
        cuts.add(graph.edge(path.last(), cursor[path.last()]++));
    }
}
