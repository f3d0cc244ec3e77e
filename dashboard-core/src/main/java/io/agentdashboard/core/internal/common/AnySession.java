package io.agentdashboard.core.internal.common;

/** An agent's run or an event log. */
public sealed interface AnySession permits Session, LogSession {

    String sessionId();

    String source();

    /** {@code run} or {@code log}. */
    String kind();

    /** What to call it. */
    String title();
}
