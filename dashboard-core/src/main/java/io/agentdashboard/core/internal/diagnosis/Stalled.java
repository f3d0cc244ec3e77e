package io.agentdashboard.core.internal.diagnosis;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.Words;
import java.util.List;

/** A run is marked as running, but has recorded nothing for so many minutes. */
final class Stalled extends Rule<RunCase> {

    private static final long DAY = 86_400;

    /** A session counts as silent only from two minutes on. */
    Stalled() {
        super("stalled", 10, 2);
    }

    @Override
    List<Finding> check(RunCase run, double threshold) {
        Long silent = run.session.silentSeconds();
        long elapsed = requireNonNullElse(run.session.elapsedSeconds(), 0L);
        if (run.session.working() && run.session.lastActivityAt() == null && elapsed >= Math.max(DAY, threshold * 60)) {
            return List.of(run.finding(
                    kind,
                    Finding.Severity.INFO,
                    "The run has been marked as running for " + Words.duration(elapsed)
                            + ", and records no times that would tell whether it is.",
                    run.link()));
        }
        if (silent == null || silent < threshold * 60) {
            return List.of();
        }
        String silence = "The run is marked as running, but has been silent for " + Words.duration(silent);
        // Some agents never close a run, even one that went well.
        if (!run.nodes.isEmpty()
                && run.unsettled().findAny().isEmpty()
                && run.inState(NodeState.IN_PROGRESS).isEmpty()) {
            return List.of(run.finding(kind, Finding.Severity.INFO, silence + ", with no work left.", run.link()));
        }
        List<NodeCard> open = run.inState(NodeState.IN_PROGRESS);
        return List.of(
                open.isEmpty()
                        ? run.finding(kind, run.severityOfFailure(), silence + ".", run.link())
                        : run.finding(
                                kind,
                                run.severityOfFailure(),
                                open.get(0),
                                silence + ", while at work on "
                                        + Words.list(
                                                open.stream().map(NodeCard::id).toList()) + ".",
                                "dag"));
    }
}
