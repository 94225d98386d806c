package org.corelab.compiler.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.corelab.compiler.bytecode.MemoryMap.Address;
import org.corelab.compiler.schedule.Schedule;
import org.corelab.compiler.vector.Mirror;
import org.jspecify.annotations.Nullable;

/** Keeps the copies that vector code works on in step with the scalar state. Nothing here allocates. */
final class Mirrors {
    /** A copy of the slot at {@code source}, or with null of a constant. */
    private record Link(@Nullable Address source, double constant, Address copy, boolean changes) {}

    private record History(Address start, int frames) {}

    private final Link[] links;
    private final History[] histories;

    Mirrors(Schedule schedule, MemoryMap memory) {
        List<Link> all = new ArrayList<>();
        for (Mirror mirror : schedule.mirrors()) {
            Address copy = memory.of(mirror.place());
            if (copy != null) {
                all.add(new Link(
                        memory.of(mirror.source()),
                        mirror.source().number(),
                        copy.plus(mirror.lane()),
                        mirror.changes()));
            }
        }
        links = all.toArray(Link[]::new);
        histories = IntStream.range(0, schedule.buffers().size())
                .mapToObj(buffer -> new History(
                        memory.buffer(buffer), schedule.buffers().get(buffer).history()))
                .filter(history -> history.frames() > 0)
                .toArray(History[]::new);
    }

    void copyIn(Machine machine) {
        for (Link link : links) {
            Address source = link.source();
            set(machine, link.copy(), source == null ? link.constant() : get(machine, source));
        }
    }

    void copyBack(Machine machine) {
        for (Link link : links) {
            Address source = link.source();
            if (link.changes() && source != null) {
                set(machine, source, get(machine, link.copy()));
            }
        }
    }

    /** After a block, its last frames become the past of the next. */
    void advance(Machine machine, int frames) {
        for (History history : histories) {
            Object pool = machine.pool(history.start());
            int oldest = history.start().offset() - history.frames();
            System.arraycopy(pool, oldest + frames, pool, oldest, history.frames());
        }
    }

    private static double get(Machine machine, Address at) {
        return bank(machine, at).get(at.type(), at.offset());
    }

    private static void set(Machine machine, Address at, double value) {
        bank(machine, at).set(at.type(), at.offset(), value);
    }

    private static Bank bank(Machine machine, Address at) {
        return at.region() == MemoryMap.Region.STATE ? machine.state : machine.buffers;
    }
}
