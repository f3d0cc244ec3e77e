package io.agentdashboard.api.graph;

/** Which versions of entities a query shows. */
public enum Validity {
    /** Those that still hold, with the relations that still do. */
    CURRENT,
    /** Those that have been superseded or retired. */
    HISTORICAL,
    ALL
}
