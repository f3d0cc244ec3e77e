package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.Words;
import java.util.List;
import java.util.Set;

/** At least so many nodes have failed, or the run has with none to blame. It says only what no other rule explains. */
final class Failed extends Rule<RunCase> {

    private static final Set<String> BAD_ENDS =
            Set.of(RunStatus.FAILED.name(), RunStatus.ESCALATED.name(), RunStatus.PARTIAL.name());

    Failed() {
        super("failed", 1, 1);
    }

    @Override
    List<Finding> check(RunCase run, double threshold) {
        List<NodeCard> failed = run.inState(NodeState.FAILED);
        if (failed.isEmpty() && BAD_ENDS.contains(run.session.status())) {
            return List.of(run.finding(
                    kind,
                    Finding.Severity.ERROR,
                    "The run ended as " + run.session.status() + ", with "
                            + run.inState(NodeState.COMPLETED).size() + " of " + Words.count(run.nodes.size(), "node")
                            + " completed.",
                    run.link()));
        }
        return failed.size() < threshold
                ? List.of()
                : failed.stream()
                        .map(node -> run.finding(kind, run.severityOfFailure(), node, describe(node), "dag"))
                        .toList();
    }

    private static String describe(NodeCard node) {
        return node.id() + " failed"
                + (node.attempts() == null ? "" : " after " + Words.count(node.attempts(), "attempt"))
                + (node.stateNote() == null
                        ? "."
                        : " (" + Words.withoutQuotation(node.stateNote()).replaceFirst("\\.$", "") + ").");
    }
}
