package org.corelab.compiler.schedule;

import java.util.List;
import org.corelab.compiler.ir.Slot;
import org.corelab.compiler.number.Type;

/**
 * A program as kernels.
 *
 * @param slots the program's, then those that carry values between the kernels of one stage
 * @param buffers the type of each buffer that carries values between stages
 */
public record Schedule(
        List<Slot> slots, List<Type> buffers, Stage init, Stage prepare, List<Stage> audio, List<Stage> events) {}
