package org.corelab.compiler.netlist;

import org.corelab.compiler.elaborate.Site;
import org.corelab.compiler.number.TableData;
import org.corelab.compiler.number.Type;
import org.jspecify.annotations.Nullable;

/** A variable, an array or a table. */
public record Storage(Type type, int size, @Nullable TableData table, Site site) {}
