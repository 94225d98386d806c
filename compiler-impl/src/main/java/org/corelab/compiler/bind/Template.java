package org.corelab.compiler.bind;

import java.util.List;

/** The bound body of a macro or cell. Its parts begin with the input ports, followed by the output ports. */
public record Template(List<Part> parts) {}
