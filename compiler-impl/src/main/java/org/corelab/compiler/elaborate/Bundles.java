package org.corelab.compiler.elaborate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.corelab.compiler.elaborate.Signal.Bundle;
import org.corelab.compiler.elaborate.Signal.Fiber;
import org.corelab.compiler.elaborate.Signal.Vague;
import org.corelab.compiler.support.Limits;
import org.corelab.model.source.Diagnostics;
import org.corelab.model.source.Severity;
import org.corelab.model.source.Spelling;

/** What the bundle modules do to the set of fibers. */
final class Bundles {
    private static final Bundle EMPTY = new Bundle(Map.of());
    private static final int FIBERS_LISTED = 8;

    private final Diagnostics diagnostics;
    private long handled;

    Bundles(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** What a bundle input makes of a signal. The connection check reports one of the wrong class. */
    static Signal asBundle(Signal signal) {
        if (signal == Vague.OPEN) {
            return EMPTY;
        }
        return signal instanceof Bundle || signal instanceof Vague ? signal : Vague.BROKEN;
    }

    /** What a bus or a fiber makes of a signal. */
    static Signal carried(Signal signal) {
        return signal instanceof Signal.Bool || signal instanceof Signal.Memory ? Vague.BROKEN : signal;
    }

    static Bundle pack(Node pack, List<String> names) {
        Map<String, Fiber> fibers = new LinkedHashMap<>();
        for (int input = 0; input < names.size(); input++) {
            fibers.merge(names.get(input), new Fiber(pack, input), (first, second) -> Fiber.PHANTOM);
        }
        fibers.remove("");
        return new Bundle(fibers);
    }

    Signal unpack(Node node, Signal input, String name, BiFunction<Node, Integer, Signal> signalAt) {
        if (!(asBundle(input) instanceof Bundle bundle)) {
            return asBundle(input);
        }
        Fiber fiber = bundle.fibers().get(name);
        if (fiber == null) {
            return error(
                    node,
                    "this bundle has no fiber '" + name + "'"
                            + hint(name, bundle.fibers().keySet()));
        }
        Node pack = fiber.pack();
        if (pack == null) {
            return error(
                    node,
                    "fiber '" + name + "' is a phantom: it is defined more than once in this bundle;"
                            + " BundleMerge[override=1] or [override=2] chooses one");
        }
        return carried(signalAt.apply(pack, fiber.input()));
    }

    private static String hint(String name, Set<String> fibers) {
        String hint = Spelling.didYouMean(name, fibers);
        if (!hint.isEmpty() || fibers.size() > FIBERS_LISTED) {
            return hint;
        }
        return fibers.isEmpty() ? "; it is empty" : "; it has " + String.join(", ", fibers);
    }

    Signal merge(Node node, Signal first, Signal second, int override) {
        return combine(node, first, second, (a, b) -> {
                    Map<String, Fiber> fibers = new LinkedHashMap<>(a);
                    b.forEach((name, fiber) -> fibers.merge(
                            name, fiber, (ofA, ofB) -> override == 1 ? ofA : override == 2 ? ofB : Fiber.PHANTOM));
                    return List.of(new Bundle(fibers));
                })
                .get(0);
    }

    List<Signal> split(Node node, Signal template, Signal input) {
        return combine(node, template, input, (named, all) -> {
            Map<String, Fiber> same = new LinkedHashMap<>();
            Map<String, Fiber> rest = new LinkedHashMap<>();
            all.forEach((name, fiber) -> (named.containsKey(name) ? same : rest).put(name, fiber));
            return List.of(new Bundle(same), new Bundle(rest));
        });
    }

    private List<Signal> combine(
            Node node,
            Signal first,
            Signal second,
            BiFunction<Map<String, Fiber>, Map<String, Fiber>, List<Signal>> how) {
        if (!(asBundle(first) instanceof Bundle a) || !(asBundle(second) instanceof Bundle b)) {
            return List.of(first == Vague.CIRCULAR || second == Vague.CIRCULAR ? Vague.CIRCULAR : Vague.BROKEN);
        }
        if (handled > Limits.FIBERS) {
            return List.of(Vague.BROKEN);
        }
        handled += a.fibers().size() + (long) b.fibers().size();
        if (handled > Limits.FIBERS) {
            return List.of(error(
                    node,
                    "bundle merges and splits pass the limit of " + Limits.count(Limits.FIBERS) + " fibers here"));
        }
        return how.apply(a.fibers(), b.fibers());
    }

    private Signal error(Node node, String message) {
        diagnostics.add(node.site().diagnostic(Severity.ERROR, message));
        return Vague.BROKEN;
    }
}
