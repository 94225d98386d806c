package org.corelab.model.inspect;

/**
 * The cost of the audio handler as measured.
 *
 * @param nsPerFrame the whole cell, timed by itself
 * @param nanoseconds per frame, from timing its parts. It is not scaled to the whole, so how well the two agree tells
 *     how far to trust it
 */
public record Profile(double nsPerFrame, Cost nanoseconds) {}
