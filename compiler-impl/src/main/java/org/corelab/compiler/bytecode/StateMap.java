package org.corelab.compiler.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.bytecode.MemoryMap.Address;
import org.corelab.compiler.elaborate.Site;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.netlist.Storage;

/**
 * Where a build keeps what it has gathered while running: arrays, and variables that feed themselves. What follows from
 * constants and inputs is left out, since a new build must work that out by its own rules.
 */
final class StateMap {
    private record Entry(Site site, Address address, int size) {}

    private record Move(Entry from, Entry to) {}

    private final List<Entry> entries = new ArrayList<>();

    StateMap(Program program, MemoryMap memory) {
        for (Handler handler : program.handlers()) {
            BitSet loaded = handler.targets(Op.LOAD);
            for (Instruction write : handler.code()) {
                Address address = write.op().isEffect() ? memory.of(write) : null;
                if (address != null && write.op() == Op.SET_ELEMENT) {
                    Storage array = program.netlist().storages().get(write.target());
                    entries.add(new Entry(array.site(), address, array.size()));
                } else if (address != null && loaded.get(write.target())) {
                    program.slots()
                            .get(write.target())
                            .holds()
                            .forEach(site -> entries.add(new Entry(site, address, 1)));
                }
            }
        }
    }

    /** Parts of one statement that look alike are told apart by the order in which they are written. */
    private Map<String, Entry> byName() {
        Map<String, Entry> named = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        entries.stream()
                .distinct()
                .sorted(Comparator.comparingInt(entry -> entry.site().instance().id()))
                .forEach(entry -> {
                    String name =
                            entry.site().lastingName() + " " + entry.address().type() + " " + entry.size();
                    named.put(name + " " + seen.merge(name, 1, Integer::sum), entry);
                });
        return named;
    }

    /** Matches the two builds now, and returns the copying itself, which allocates nothing. */
    Runnable transfer(StateMap older, Machine from, Machine to) {
        Map<String, Entry> sources = older.byName();
        Move[] moves = byName().entrySet().stream()
                .filter(entry -> sources.containsKey(entry.getKey()))
                .map(entry -> new Move(requireNonNull(sources.get(entry.getKey())), entry.getValue()))
                .toArray(Move[]::new);
        return () -> {
            for (Move move : moves) {
                Address source = move.from().address();
                Address target = move.to().address();
                System.arraycopy(
                        from.pool(source),
                        source.offset(),
                        to.pool(target),
                        target.offset(),
                        move.to().size());
            }
        };
    }
}
