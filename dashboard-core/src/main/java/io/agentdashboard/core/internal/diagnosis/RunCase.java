package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.EnergyThreshold;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.core.internal.common.Link;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.Session;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run under examination. */
final class RunCase {

    private static final int MAX_FAILURES_TRACED = 100;

    final RunSource source;
    final Session session;
    final List<NodeCard> nodes;
    private final Map<String, List<String>> dependents = new HashMap<>();
    private final Set<String> completed;
    private final Map<String, Set<String>> failures = new LinkedHashMap<>();
    private final double epsilon;

    RunCase(RunSource source, Session session, TaskGraph graph) {
        this.source = source;
        this.session = session;
        this.nodes = NodeCard.all(graph, session);
        graph.edges().stream()
                .filter(edge -> !edge.obsolete() && edge.relation() == null)
                .forEach(edge -> dependents
                        .computeIfAbsent(edge.from(), id -> new ArrayList<>())
                        .add(edge.to()));
        this.completed = inState(NodeState.COMPLETED).stream().map(NodeCard::id).collect(Collectors.toSet());
        inState(NodeState.FAILED).stream()
                .limit(MAX_FAILURES_TRACED)
                .forEach(node -> failures.put(node.id(), downstreamOf(node.id())));
        this.epsilon = source instanceof EnergySource measured
                ? measured.energyThreshold(id()).map(EnergyThreshold::value).orElse(Double.MIN_VALUE)
                : Double.MIN_VALUE;
    }

    String id() {
        return session.sessionId();
    }

    List<NodeCard> inState(NodeState state) {
        return nodes.stream().filter(node -> node.state() == state).toList();
    }

    /** The nodes that are not done with. A rough path to a good end is no finding. */
    Stream<NodeCard> unsettled() {
        return nodes.stream()
                .filter(node -> node.state() != NodeState.COMPLETED && node.state() != NodeState.SUPERSEDED)
                .filter(node -> node.energy() == null || !(node.energy() < epsilon));
    }

    /** For each failed node, those that need it, however indirectly, and have not got by without it. */
    Map<String, Set<String>> failures() {
        return failures;
    }

    private Set<String> downstreamOf(String id) {
        Set<String> reached = new LinkedHashSet<>();
        Deque<String> next = new ArrayDeque<>(List.of(id));
        while (!next.isEmpty()) {
            dependents.getOrDefault(next.remove(), List.of()).stream()
                    .filter(other -> !completed.contains(other) && !other.equals(id) && reached.add(other))
                    .forEach(next::add);
        }
        return reached;
    }

    /** An error once nothing more will be done about it. */
    Finding.Severity severityOfFailure() {
        return session.over() ? Finding.Severity.ERROR : Finding.Severity.WARNING;
    }

    Link link(String... below) {
        return Link.session(session.source(), id(), below);
    }

    Finding finding(String kind, Finding.Severity severity, String message, Link link) {
        return new Finding(kind, severity, session.source(), id(), null, message, link);
    }

    /** About one node, with the link to a tab that shows it. */
    Finding finding(String kind, Finding.Severity severity, NodeCard node, String message, String tab) {
        return new Finding(
                kind,
                severity,
                session.source(),
                id(),
                node.id(),
                message,
                link(tab).with("node", node.id()));
    }
}
