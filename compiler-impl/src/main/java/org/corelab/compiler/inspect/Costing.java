package org.corelab.compiler.inspect;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.corelab.compiler.analysis.Cycles;
import org.corelab.compiler.elaborate.Instance;
import org.corelab.compiler.elaborate.Site;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.netlist.Connections;
import org.corelab.model.inspect.Cost;
import org.corelab.model.inspect.Estimate;
import org.corelab.model.inspect.ModuleRef;
import org.corelab.model.source.Span;

/** Adds up an amount per instruction of the audio handler by module and by macro. */
final class Costing {
    private static final Pattern COPY = Pattern.compile("\\[\\d+]");

    private Costing() {}

    static Cost of(Program program, IntToDoubleFunction amount) {
        Map<ModuleRef, Double> modules = new LinkedHashMap<>();
        Map<ModuleRef, Double> macros = new TreeMap<>(Comparator.comparing(ModuleRef::path));
        double total = 0;
        for (int value = 0; value < program.audio().size(); value++) {
            double own = amount.applyAsDouble(value);
            if (own > 0) {
                total += own;
                Site site = program.netlist()
                        .sites()
                        .get(program.audio().get(value).origin())
                        .visible();
                modules.merge(together(site.path(), site.span()), own, Double::sum);
                for (Instance macro = site.instance();
                        !macro.path().isEmpty();
                        macro = requireNonNull(macro.parent())) {
                    macros.merge(together(macro.path().replaceFirst("/$", ""), macro.span()), own, Double::sum);
                }
            }
        }
        return new Cost(
                total,
                shares(modules)
                        .sorted(Comparator.comparingDouble(Cost.Share::amount).reversed())
                        .toList(),
                shares(macros).toList());
    }

    private static ModuleRef together(String path, Span span) {
        return new ModuleRef(COPY.matcher(path).replaceAll("[*]"), span);
    }

    private static Stream<Cost.Share> shares(Map<ModuleRef, Double> amounts) {
        return amounts.entrySet().stream().map(entry -> new Cost.Share(entry.getKey(), entry.getValue()));
    }

    static boolean isOperation(Instruction in) {
        return in.op().isPure() || in.op().accessesArray();
    }

    /** The operations are those that run; the cycle is given as written, since tuning leaves few of its modules on it. */
    static Estimate estimate(Program program, Program asWritten) {
        Cost operations = of(program, value -> isOperation(program.audio().get(value)) ? 1 : 0);
        Comparator<Cycles.Cycle> slower = Comparator.comparingDouble(Cycles.Cycle::period);
        double latency = new Cycles(program.audio()).period();
        Cycles cycles = new Cycles(asWritten.audio());
        List<ModuleRef> path = cycles.all().stream().max(slower).stream()
                .flatMap(cycle -> cycles.criticalPath(cycle).stream())
                .map(value -> Connections.of(program.netlist()
                        .sites()
                        .get(asWritten.audio().get(value).origin())))
                .distinct()
                .toList();
        return new Estimate(operations, path, latency);
    }
}
