package io.agentdashboard.api.run;

/** Where a node stands. */
public enum NodeState {
    QUEUED,
    IN_PROGRESS,
    COMPLETED,
    /** Its last run failed. It may be tried again. */
    FAILED,
    /** Other nodes took over its work. */
    SUPERSEDED,
    /** The store cannot tell. */
    UNKNOWN
}
