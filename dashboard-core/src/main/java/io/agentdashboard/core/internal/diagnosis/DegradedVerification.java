package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.decision.DecisionSource;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Check;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** At least so many nodes were last verified with a check that could not run, or ran with a stand-in. */
final class DegradedVerification extends Rule<RunCase> {

    private static final int RECENT = 200;

    DegradedVerification() {
        super("degraded_verification", 1, 1);
    }

    @Override
    List<Finding> check(RunCase run, double threshold) {
        Map<String, Activity.Outcome> latest = new HashMap<>();
        if (run.source instanceof DecisionSource decisions) {
            decisions
                    .decisions(run.id(), Decision.Kind.VERIFICATION, null, null, RECENT)
                    .forEach(verification -> latest.putIfAbsent(verification.nodeId(), verification.outcome()));
        }
        List<Finding> findings = new ArrayList<>();
        for (NodeCard node : run.nodes) {
            // A check that was not called for is skipped with no reason.
            List<String> missed = node.checks().stream()
                    .filter(check -> check.result() == Check.Result.SKIPPED && check.detail() != null)
                    .map(Check::name)
                    .toList();
            if (node.state() != NodeState.SUPERSEDED
                    && (!missed.isEmpty() || latest.get(node.id()) == Activity.Outcome.WARNING)) {
                String what = missed.isEmpty()
                        ? " was verified without its usual tools."
                        : " was verified without " + missed.size() + " of "
                                + Words.count(node.checks().size(), "check") + ", which could not run: "
                                + Words.list(missed) + ".";
                findings.add(run.finding(
                        kind,
                        node.state() == NodeState.FAILED ? run.severityOfFailure() : Finding.Severity.WARNING,
                        node,
                        node.id() + what,
                        missed.isEmpty() ? "decisions" : "dag"));
            }
        }
        return findings.size() < threshold ? List.of() : findings;
    }
}
