package org.corelab.compiler.netlist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.corelab.compiler.bind.Element;
import org.corelab.compiler.elaborate.Node;
import org.corelab.compiler.elaborate.Outlet;
import org.corelab.compiler.elaborate.Site;
import org.corelab.model.source.Diagnostics;
import org.jspecify.annotations.Nullable;

/** Warns where a Write and another access to the same storage have no path between them, and so no defined order. */
final class AccessOrder {
    /** Nodes that all searches together may visit. Past it the check stops, which loses only warnings. */
    private static final int BUDGET = 20_000_000;

    private record Pair(Node earlier, Node later) {}

    private static final class History {
        private @Nullable Node lastWrite;
        private final List<Node> readsSince = new ArrayList<>(0);
    }

    private final Map<Integer, History> histories = new HashMap<>();
    private final List<Pair> pairs = new ArrayList<>();
    private int visited;

    /** Takes accesses in processing order. Paths are transitive, so only neighbours in that order need checking. */
    void add(int storage, Node access) {
        History history = histories.computeIfAbsent(storage, key -> new History());
        boolean write = access.element() instanceof Element.Write;
        if (history.lastWrite != null && (!write || history.readsSince.isEmpty())) {
            pairs.add(new Pair(history.lastWrite, access));
        }
        if (write) {
            history.readsSince.forEach(read -> pairs.add(new Pair(read, access)));
            history.readsSince.clear();
            history.lastWrite = access;
        } else {
            history.readsSince.add(access);
        }
    }

    void warnOfUnordered(List<Node> order, Diagnostics diagnostics) {
        int[] positions = new int[order.size()];
        for (int i = 0; i < order.size(); i++) {
            positions[order.get(i).id()] = i;
        }
        for (Pair pair : pairs) {
            if (visited < BUDGET && !feeds(pair.earlier(), pair.later(), positions)) {
                Site later = pair.later().site().visible();
                Site earlier = pair.earlier().site().visible();
                diagnostics.warning(
                        later.span(),
                        "this '" + later.module() + "' and the '" + earlier.module() + "' at " + earlier.span()
                                + " are unordered accesses to one storage, and one of them writes;"
                                + " chain them on one memory connection, or use Order");
            }
        }
    }

    private boolean feeds(Node earlier, Node later, int[] positions) {
        Set<Node> seen = new HashSet<>();
        Deque<Node> queue = new ArrayDeque<>();
        for (Node node = later; node != null; node = queue.poll()) {
            visited++;
            for (int input = node.inputs() - 1; input >= 0; input--) {
                Outlet source = node.source(input);
                if (source == null || positions[source.node().id()] < positions[earlier.id()]) {
                    continue;
                }
                if (source.node().equals(earlier)) {
                    return true;
                }
                if (seen.add(source.node())) {
                    queue.add(source.node());
                }
            }
        }
        return false;
    }
}
