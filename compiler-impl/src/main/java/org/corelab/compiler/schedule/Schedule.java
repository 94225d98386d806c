package org.corelab.compiler.schedule;

import java.util.List;
import org.corelab.compiler.vector.Buffer;
import org.corelab.compiler.vector.Mirror;
import org.corelab.compiler.vector.Species;

/**
 * A program as kernels.
 *
 * @param buffers what carries values between stages
 * @param vectorAudio another way to run the audio handler, with the same result; empty if there is none
 * @param mirrors the state that {@code vectorAudio} keeps copies of
 */
public record Schedule(
        List<Buffer> buffers,
        Stage init,
        Stage prepare,
        List<Stage> audio,
        List<Stage> events,
        Species species,
        List<Stage> vectorAudio,
        List<Mirror> mirrors) {}
