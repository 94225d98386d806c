package org.corelab.compiler.vector;

import org.corelab.compiler.ir.Instruction;

/**
 * A value that vector code keeps in a place of its own. It is copied there before vector code runs, and back before
 * anything else does.
 *
 * @param source the scalar LOAD or CONST
 * @param place the vector LOAD, or the PAST, that reads the copy
 * @param changes whether the audio handler changes it, so that it has to be copied back
 */
public record Mirror(Instruction source, Instruction place, int lane, boolean changes) {}
