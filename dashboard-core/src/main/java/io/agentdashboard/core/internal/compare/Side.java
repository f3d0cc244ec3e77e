package io.agentdashboard.core.internal.compare;

import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.core.internal.calls.CallsView;
import io.agentdashboard.core.internal.calls.Prices;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.NodeCounts;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.diagnosis.Finding;
import io.agentdashboard.core.internal.diagnosis.Rules;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of two runs that are compared.
 *
 * @param retries attempts beyond each node's first; null if no node records its attempts
 * @param usage null if its source has no model calls
 */
public record Side(
        Session session,
        NodeCounts nodes,
        @Nullable Integer retries,
        CallsView.@Nullable Usage usage,
        List<Finding> findings,
        List<String> notes) {

    static Side of(RunSource source, Session session, TaskGraph graph, Rules rules, Prices prices) {
        List<NodeCard> nodes = NodeCard.all(graph, session);
        SourceProblems problems = new SourceProblems();
        List<CallsView.Usage> usage = source instanceof ModelCallSource calls
                ? problems.attempt(source, () -> List.of(CallsView.totals(calls, session.sessionId(), prices)))
                : List.of();
        return new Side(
                session,
                NodeCounts.of(nodes),
                nodes.stream()
                        .flatMap(node -> Stream.ofNullable(node.attempts()))
                        .map(attempts -> Math.max(0, attempts - 1))
                        .reduce(Integer::sum)
                        .orElse(null),
                usage.isEmpty() ? null : usage.get(0),
                rules.examine(source, session, graph),
                Stream.concat(graph.notes().stream(), problems.list().stream().map(SourceProblems.Entry::message))
                        .toList());
    }
}
