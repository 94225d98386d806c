package org.corelab.compiler.schedule;

import java.util.List;

/**
 * What has to finish a block before the next stage may start on it: one kernel that loops by itself, or several that
 * take turns on each frame because one feedback cycle runs through them all.
 *
 * @param covered the values of the scalar handler that it computes
 */
public record Stage(List<Kernel> kernels, int[] covered) {}
