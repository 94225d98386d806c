package org.corelab.model.core;

/** Where a module is drawn in the graph of its body. The compiler ignores it. */
public record Position(double x, double y) {}
