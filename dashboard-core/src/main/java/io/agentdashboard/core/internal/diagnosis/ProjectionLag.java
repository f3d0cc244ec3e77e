package io.agentdashboard.core.internal.diagnosis;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.core.internal.common.Link;
import io.agentdashboard.core.internal.common.Words;
import io.agentdashboard.core.internal.memory.Lag;
import java.util.List;

/** A graph in another store is at least so many events behind its log, or is made of other events. */
final class ProjectionLag extends Rule<Lag> {

    /** Some events are never projected, so a healthy graph can be a few behind. */
    ProjectionLag() {
        super("projection_lag", 10, 1);
    }

    @Override
    List<Finding> check(Lag lag, double threshold) {
        long behind = requireNonNullElse(lag.projectionLag(), 0L);
        if (!lag.diverged() && behind < threshold) {
            return List.of();
        }
        return List.of(new Finding(
                kind,
                lag.diverged() ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                lag.source(),
                lag.sessionId(),
                null,
                lag.diverged()
                        ? "The graph, which ends at event " + lag.latestSeq()
                                + ", is made of other events than the log's."
                        : "The graph is " + Words.count(behind, "event") + " behind its log, at " + lag.latestSeq()
                                + " of " + lag.logLatestSeq() + ".",
                Link.to("graph").with("session_id", lag.sessionId())));
    }
}
