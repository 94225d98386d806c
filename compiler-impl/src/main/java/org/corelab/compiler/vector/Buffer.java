package org.corelab.compiler.vector;

import org.corelab.compiler.number.Type;

/**
 * Memory for one value per frame of a block.
 *
 * @param history how many frames before the block it keeps as well
 */
public record Buffer(Type type, int lanes, int history) {}
