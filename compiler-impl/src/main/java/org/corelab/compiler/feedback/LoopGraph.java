package org.corelab.compiler.feedback;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.corelab.compiler.elaborate.Graph;
import org.corelab.compiler.elaborate.Instance;
import org.corelab.compiler.elaborate.Node;
import org.corelab.compiler.elaborate.Outlet;
import org.corelab.compiler.elaborate.Signal;
import org.corelab.compiler.elaborate.Signals;
import org.corelab.compiler.elaborate.Site;
import org.corelab.compiler.support.Digraph;

/**
 * The graph in which loops are sought. A solid macro is a single vertex in the area around it, whatever is inside, so
 * each solid area is an island of its own. Vertices are the nodes, then the instances.
 */
final class LoopGraph {
    /** A connection, seen from the input that it feeds. */
    record Edge(Node target, int input, int from, boolean scalar) {
        Outlet source() {
            return requireNonNull(target.source(input));
        }
    }

    private final Graph graph;
    private final int nodes;
    private final List<Edge> edges = new ArrayList<>();
    /** Leads from each vertex to the numbers of its edges. */
    private final Digraph incoming;

    private final Digraph nonScalar;

    LoopGraph(Graph graph, Signals signals) {
        this.graph = graph;
        nodes = graph.nodes().size();
        Digraph.Builder all = new Digraph.Builder(size());
        Digraph.Builder rigid = new Digraph.Builder(size());
        for (Node node : graph.nodes()) {
            Instance area = node.wiring().area();
            for (int input = 0; input < node.inputs(); input++) {
                Outlet source = node.source(input);
                if (source == null) {
                    continue;
                }
                Signal signal = signals.at(node, input);
                boolean scalar = signal instanceof Signal.Scalar || signal == Signal.Vague.BROKEN;
                Edge edge = new Edge(node, input, vertex(source.node(), area), scalar);
                all.add(vertex(node, area), edges.size());
                edges.add(edge);
                if (!scalar) {
                    rigid.add(vertex(node, area), edge.from());
                }
            }
        }
        incoming = all.build();
        nonScalar = rigid.build();
    }

    /** The node itself if it lies in the area, else the solid macro of that area that holds it. */
    private int vertex(Node node, Instance area) {
        Instance block = null;
        for (Instance at = node.instance().area();
                !at.equals(area);
                at = requireNonNull(at.parent()).area()) {
            block = at;
        }
        return block == null ? node.id() : nodes + block.id();
    }

    int size() {
        return nodes + graph.instances().size();
    }

    int degree(int vertex) {
        return incoming.degree(vertex);
    }

    Edge edge(int vertex, int index) {
        return edges.get(incoming.target(vertex, index));
    }

    /** The loops that no delay can open. */
    List<int[]> loopsWithoutScalar() {
        return nonScalar.components().stream().filter(nonScalar::isCycle).toList();
    }

    Site site(int vertex) {
        if (vertex < nodes) {
            return graph.nodes().get(vertex).site();
        }
        Instance macro = graph.instances().get(vertex - nodes);
        return new Site(requireNonNull(macro.parent()), macro.label(), macro.span());
    }
}
