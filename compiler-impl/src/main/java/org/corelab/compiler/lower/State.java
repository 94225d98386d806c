package org.corelab.compiler.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.corelab.compiler.elaborate.Site;
import org.corelab.compiler.ir.Code;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Slot;
import org.corelab.compiler.netlist.Location;
import org.corelab.compiler.netlist.Netlist;
import org.corelab.compiler.netlist.Unit;
import org.corelab.compiler.number.Type;
import org.jspecify.annotations.Nullable;

/**
 * What lasts between runs: the value that each output holds, and each variable. A place gets a slot only when some
 * handler has to read it from an earlier run, and not even then if it is a constant from initialization on.
 */
final class State {
    private final Netlist netlist;
    private final BitSet changing = new BitSet();
    private final Map<Integer, OptionalDouble> initial = new HashMap<>();
    private final Map<Integer, Integer> slotOfPlace = new HashMap<>();
    private final List<Slot> slots = new ArrayList<>();

    State(Netlist netlist) {
        this.netlist = netlist;
        List<Unit> units = netlist.units();
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            boolean changes =
                    unit instanceof Unit.AudioInput || unit instanceof Unit.EventInput || unit instanceof Unit.Clock;
            for (int input : unit.triggers()) {
                changes |= changing.get(input);
            }
            if (changes) {
                changing.set(i);
                if (unit instanceof Unit.Write write) {
                    changing.set(placeOf(write.location()));
                }
            }
        }
    }

    /** An output's place is the index of its unit; variables come after those. */
    int placeOf(Location variable) {
        return netlist.units().size() + variable.storage();
    }

    /** Records what initialization leaves in a place: a constant, or empty if only running it can tell. */
    void initialized(int place, OptionalDouble value) {
        initial.put(place, value);
    }

    /** What a place held before this run. */
    int before(Code code, int place, Type type, int origin) {
        OptionalDouble value = initial.getOrDefault(place, OptionalDouble.of(0));
        // The clock fires all the time, but always with zero.
        boolean clock = place < netlist.units().size() && netlist.units().get(place) instanceof Unit.Clock;
        if (value.isPresent() && (clock || !changing.get(place))) {
            return code.constant(type, value.getAsDouble());
        }
        int slot = slotOfPlace.computeIfAbsent(place, key -> {
            int units = netlist.units().size();
            Site site = place < units
                    ? netlist.sites().get(place)
                    : netlist.storages().get(place - units).site();
            slots.add(new Slot(type, origin, List.of(site)));
            return slots.size() - 1;
        });
        return code.at(Instruction.NONE, origin).load(type, slot);
    }

    /** The slot of a place, if any handler loads it. */
    @Nullable
    Integer slot(int place) {
        return slotOfPlace.get(place);
    }

    List<Slot> slots() {
        return slots;
    }
}
