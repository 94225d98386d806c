package org.corelab.compiler.elaborate;

/** An output of a node. */
public record Outlet(Node node, int port) {}
