/** Stage 4: a flat list of scalar modules in processing order, with all wiring, buses and bundles resolved away. */
@NullMarked
package org.corelab.compiler.netlist;

import org.jspecify.annotations.NullMarked;
