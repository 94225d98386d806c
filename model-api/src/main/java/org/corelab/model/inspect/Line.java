package org.corelab.model.inspect;

import org.jspecify.annotations.Nullable;

/**
 * A line of a listing.
 *
 * @param module what it came from; null for a line that only frames the others
 */
public record Line(String text, @Nullable ModuleRef module) {}
