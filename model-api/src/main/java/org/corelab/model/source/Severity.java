package org.corelab.model.source;

/** How much a diagnostic matters. Only an error stops a build. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE
}
