package org.corelab.compiler.vector;

import java.util.List;
import java.util.stream.IntStream;
import org.corelab.compiler.analysis.Chaos;
import org.corelab.compiler.analysis.Costs;
import org.corelab.compiler.analysis.Dependencies;
import org.corelab.compiler.ir.Handler;
import org.corelab.compiler.ir.Instruction;
import org.corelab.compiler.ir.Slot;
import org.jspecify.annotations.Nullable;

/**
 * The audio handler in vector form.
 *
 * @param covered for each instruction, the values of the scalar handler that it stands for
 */
public record Vectorized(Handler audio, List<Direction> directions, List<int[]> covered, List<Mirror> mirrors) {
    /** Past this, warming the code up would take longer than anyone waits. */
    private static final int MOST_VECTOR_INSTRUCTIONS = 3000;

    /** With more scalar work than this to each unit of vector work, the gain is lost in the noise. */
    private static final int SCALAR_PER_VECTOR = 6;

    private static final int LARGEST_HANDLER = 40_000;

    /** Null if nothing is gained. Adds the slots and buffers that it needs to the given lists. */
    public static @Nullable Vectorized of(Handler scalar, Species species, List<Slot> slots, List<Buffer> buffers) {
        if (scalar.size() > LARGEST_HANDLER || Chaos.rules(scalar)) {
            return null;
        }
        Draft draft = new Draft(scalar);
        new Lanes(scalar, draft, species, slots).packAll();
        draft.sort();
        Taps.find(draft, species, buffers);
        draft.sort();
        List<Direction> directions = List.of(Regions.directions(draft.code(), species));
        int vectors = 0;
        int vectorWork = 0;
        int scalarWork = 0;
        for (int value = 0; value < directions.size(); value++) {
            Instruction in = draft.code().get(value);
            if (directions.get(value) == Direction.SCALAR) {
                scalarWork += Costs.work(in);
            } else {
                vectors++;
                vectorWork += Costs.work(in) * in.lanes();
            }
        }
        if (vectors == 0 || vectors > MOST_VECTOR_INSTRUCTIONS || vectorWork * SCALAR_PER_VECTOR < scalarWork) {
            return null;
        }
        boolean mixed = Dependencies.acrossFrames(draft.code()).components().stream()
                .anyMatch(cycle ->
                        IntStream.of(cycle).anyMatch(value -> directions.get(value) != directions.get(cycle[0])));
        if (mixed) {
            return null;
        }
        List<int[]> covered =
                IntStream.range(0, directions.size()).mapToObj(draft::covered).toList();
        return new Vectorized(
                new Handler(scalar.name(), draft.code()), directions, covered, List.copyOf(draft.mirrors()));
    }
}
