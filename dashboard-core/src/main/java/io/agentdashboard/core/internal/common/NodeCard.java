package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.run.Check;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.TaskEdge;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.api.view.ViewException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node as pages show it.
 *
 * @param interrupted whether it is in progress in a session that has ended or long been silent
 * @param energy its latest energy total
 */
public record NodeCard(
        String id,
        NodeState state,
        boolean interrupted,
        @Nullable String stateNote,
        @Nullable String goal,
        @Nullable String kind,
        @Nullable String owner,
        @Nullable Integer attempts,
        @Nullable Double energy,
        List<Double> recentEnergy,
        List<Check> checks,
        List<String> touchedFiles,
        List<String> plannedFiles,
        List<String> sealedFiles,
        @Nullable String sandbox) {

    /** One card per id, and one of unknown state for each id that only an edge mentions. */
    public static List<NodeCard> all(TaskGraph graph, Session session) {
        Map<String, TaskNode> nodes = new LinkedHashMap<>();
        graph.nodes().forEach(node -> nodes.putIfAbsent(node.id(), node));
        for (TaskEdge edge : graph.edges()) {
            nodes.computeIfAbsent(edge.from(), NodeCard::dangling);
            nodes.computeIfAbsent(edge.to(), NodeCard::dangling);
        }
        return nodes.values().stream().map(node -> of(node, session)).toList();
    }

    /** The card with an id that the request named. */
    public static NodeCard require(List<NodeCard> nodes, String id) {
        return nodes.stream()
                .filter(node -> node.id().equals(id))
                .findFirst()
                .orElseThrow(() -> ViewException.notFound("This session has no node '" + id + "'."));
    }

    private static TaskNode dangling(String id) {
        return TaskNode.builder(id, NodeState.UNKNOWN)
                .stateNote("Only an edge mentions this node")
                .build();
    }

    private static NodeCard of(TaskNode node, Session session) {
        return new NodeCard(
                node.id(),
                node.state(),
                node.state() == NodeState.IN_PROGRESS && session.over(),
                node.stateNote(),
                node.goal(),
                node.kind(),
                node.owner(),
                node.attempts(),
                node.energy().isEmpty() ? null : node.energy().get(node.energy().size() - 1),
                node.energy(),
                node.checks(),
                node.touchedFiles(),
                node.plannedFiles(),
                node.sealedFiles(),
                node.sandbox());
    }
}
