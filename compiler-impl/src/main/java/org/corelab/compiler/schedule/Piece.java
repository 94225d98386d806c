package org.corelab.compiler.schedule;

/**
 * The instructions that are to become one kernel or one strand, in an order that works.
 *
 * @param step counts up from 0. Pieces of one step hand values on within the frame; others through buffers
 */
record Piece(int step, Kernel.Shape shape, int[] values) {}
