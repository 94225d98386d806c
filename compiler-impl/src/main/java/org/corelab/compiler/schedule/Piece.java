package org.corelab.compiler.schedule;

/**
 * The instructions that are to become one kernel, in an order that works.
 *
 * @param stage counts up from 0; pieces of one stage are neighbours
 */
record Piece(int stage, Kernel.Shape shape, int[] values) {}
