package io.agentdashboard.core.internal.diagnosis;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** At least so many queued nodes wait, however indirectly, on one that has failed. */
final class Blocked extends Rule<RunCase> {

    Blocked() {
        super("blocked", 1, 1);
    }

    @Override
    List<Finding> check(RunCase run, double threshold) {
        Map<String, List<String>> failuresBefore = new HashMap<>();
        run.failures()
                .forEach((failed, downstream) -> downstream.forEach(id -> failuresBefore
                        .computeIfAbsent(id, key -> new ArrayList<>())
                        .add(failed)));
        List<NodeCard> waiting = run.inState(NodeState.QUEUED).stream()
                .filter(node -> failuresBefore.containsKey(node.id()))
                .toList();
        return waiting.size() < threshold
                ? List.of()
                : waiting.stream()
                        .map(node -> {
                            List<String> failed = requireNonNull(failuresBefore.get(node.id()));
                            return run.finding(
                                    kind,
                                    Finding.Severity.WARNING,
                                    node,
                                    node.id() + " waits on " + Words.count(failed.size(), "failed node") + ": "
                                            + Words.list(failed) + ".",
                                    "dag");
                        })
                        .toList();
    }
}
