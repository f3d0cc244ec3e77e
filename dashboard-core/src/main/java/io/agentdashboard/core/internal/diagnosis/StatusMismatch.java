package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.Words;
import java.util.List;

/** A run calls itself completed, although at least so many of its nodes have failed. */
final class StatusMismatch extends Rule<RunCase> {

    StatusMismatch() {
        super("status_mismatch", 1, 1);
    }

    @Override
    List<Finding> check(RunCase run, double threshold) {
        List<String> failed =
                run.inState(NodeState.FAILED).stream().map(NodeCard::id).toList();
        return !run.session.status().equals(RunStatus.COMPLETED.name()) || failed.size() < threshold
                ? List.of()
                : List.of(run.finding(
                        kind,
                        Finding.Severity.ERROR,
                        "The run is marked as completed, but " + failed.size() + " of its "
                                + Words.count(run.nodes.size(), "node") + " failed: " + Words.list(failed) + ".",
                        run.link("dag")));
    }
}
