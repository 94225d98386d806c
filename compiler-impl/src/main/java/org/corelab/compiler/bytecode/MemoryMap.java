package org.corelab.compiler.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Op;
import org.corelab.compiler.netlist.Netlist;
import org.corelab.compiler.netlist.Storage;
import org.corelab.compiler.number.TableData;
import org.corelab.compiler.number.Type;
import org.corelab.compiler.schedule.Kernel;
import org.corelab.compiler.schedule.Schedule;
import org.corelab.compiler.vector.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * Where each slot, array and buffer lies. They are pooled in a few Java arrays, so that a kernel needs few registers
 * to reach them and no class grows a field for each.
 */
final class MemoryMap {
    /** The banks of a {@link Machine}. */
    enum Region {
        STATE,
        ARRAYS,
        TABLES,
        BUFFERS;

        String field() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Address(Region region, Type type, int offset) {
        Address plus(int more) {
            return more == 0 ? this : new Address(region, type, offset + more);
        }
    }

    private static final int LONGEST_BLOCK = 256;
    /** Blocks shrink when there are so many buffers that they would hold more values than this. */
    private static final int BUFFERED_VALUES = 1 << 22;
    /** A whole number of the widest vectors, so that a loop along the block may run past its end. */
    private static final int BLOCK_STEP = 16;

    private final Map<Region, Map<Type, Integer>> sizes = new EnumMap<>(Region.class);

    private final Map<Integer, Address> slots = new HashMap<>();
    private final Map<Integer, Address> storages = new HashMap<>();
    private final Map<Integer, Address> staging = new HashMap<>();
    private final List<Address> buffers = new ArrayList<>();
    private final int blockFrames;
    private final Bank tables;

    MemoryMap(Netlist netlist, Schedule schedule, List<Kernel> kernels) {
        int buffered =
                Math.max(1, schedule.buffers().stream().mapToInt(Buffer::lanes).sum());
        blockFrames = Math.max(1, Math.min(LONGEST_BLOCK, BUFFERED_VALUES / buffered) / BLOCK_STEP) * BLOCK_STEP;
        for (Buffer buffer : schedule.buffers()) {
            // Vector code has no bools in memory, so in a buffer they are floats.
            Type type = buffer.type() == Type.BOOL ? netlist.precision() : buffer.type();
            int history = (buffer.history() + BLOCK_STEP - 1) / BLOCK_STEP * BLOCK_STEP;
            buffers.add(allocate(Region.BUFFERS, type, history + blockFrames * buffer.lanes())
                    .plus(history));
        }
        for (Kernel kernel : kernels) {
            for (Instruction access : kernel.code()) {
                if (access.op() == Op.LOAD || access.op() == Op.STORE) {
                    slots.computeIfAbsent(
                            access.target(), slot -> allocate(Region.STATE, access.type(), access.lanes()));
                } else if (access.op().accessesArray()) {
                    Storage storage = netlist.storages().get(access.target());
                    Region region = storage.table() == null ? Region.ARRAYS : Region.TABLES;
                    storages.computeIfAbsent(access.target(), key -> allocate(region, storage.type(), storage.size()));
                } else if (kernel.shape() == Kernel.Shape.ALONG
                        && (access.op() == Op.INPUT || access.op() == Op.OUTPUT)) {
                    staging.computeIfAbsent(
                            channel(access), key -> allocate(Region.BUFFERS, access.type(), blockFrames));
                }
            }
        }
        tables = newBank(Region.TABLES);
        storages.forEach((storage, at) -> {
            TableData table = netlist.storages().get(storage).table();
            for (int i = 0; table != null && i < table.size(); i++) {
                tables.set(at.type(), at.offset() + i, table.get(i, at.type()));
            }
        });
    }

    /** A number for each audio port of either direction. */
    static int channel(Instruction port) {
        return port.op() == Op.INPUT ? port.target() : ~port.target();
    }

    private Map<Type, Integer> pools(Region region) {
        return sizes.computeIfAbsent(region, key -> new EnumMap<>(Type.class));
    }

    private Address allocate(Region region, Type type, int size) {
        Type kept = type == Type.BOOL ? Type.INT : type;
        return new Address(region, kept, pools(region).merge(kept, size, Integer::sum) - size);
    }

    /** The memory that an instruction reads or writes, or null if it has none. */
    @Nullable
    Address of(Instruction access) {
        return switch (access.op()) {
            case LOAD, STORE -> slots.get(access.target());
            case ELEMENT, SET_ELEMENT -> storages.get(access.target());
            case TAKE, PAST, PUT -> buffer(access.target()).plus(-(int) access.number());
            default -> null;
        };
    }

    /** Of the block's first frame. */
    Address buffer(int number) {
        return buffers.get(number);
    }

    /** The padded copy of a port's samples that loops along the block work on. */
    Address staging(Instruction port) {
        return requireNonNull(staging.get(channel(port)));
    }

    /** The most frames that the stages may be given at once. */
    int blockFrames() {
        return buffers.isEmpty() && staging.isEmpty() ? Integer.MAX_VALUE : blockFrames;
    }

    Bank tables() {
        return tables;
    }

    Bank newBank(Region region) {
        ToIntFunction<Type> size = type -> sizes.getOrDefault(region, Map.of()).getOrDefault(type, 0);
        return new Bank(size.applyAsInt(Type.INT), size.applyAsInt(Type.F32), size.applyAsInt(Type.F64));
    }
}
