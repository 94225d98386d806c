package org.corelab.model.inspect;

import java.util.List;

/**
 * The cost of the audio handler as read off its code.
 *
 * @param criticalCycle the modules round its slowest feedback cycle; empty if it has none
 * @param cycleLatency the clock cycles that a typical CPU needs to come round it; no frame can take less
 */
public record Estimate(Cost operations, List<ModuleRef> criticalCycle, double cycleLatency) {}
