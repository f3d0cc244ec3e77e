package io.agentdashboard.duckdb.internal.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.TaskEdge;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.perspt.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The last graph revision, with what later events say of its nodes. */
record LedgerGraph(Ledger ledger) {

    private static final Set<String> ORDERING =
            Set.of("requires_artifact", "requires_interface", "tests", "integrates");
    private static final int RECENT_READINGS = 12;

    TaskGraph read() {
        Map<String, Long> attempts = ledger.decisions.stream()
                .filter(decided -> decided.kind() == Decision.Kind.GATE)
                .collect(Collectors.groupingBy(
                        decided -> String.valueOf(decided.decision().nodeId()), Collectors.counting()));
        Map<String, JsonNode> files = new HashMap<>();
        ledger.checkpoints.values().forEach(checkpoint -> files.put(checkpoint.nodeId(), checkpoint.files()));

        Map<String, TaskNode> nodes = new LinkedHashMap<>();
        for (JsonNode node : ledger.graph.path("nodes")) {
            String id = node.path("node_id").asText();
            nodes.put(
                    id,
                    start(id, node.path("state"))
                            .goal(
                                    node.hasNonNull("goal")
                                            ? Text.cut(node.path("goal").asText(), Text.LONG)
                                            : null)
                            .kind(Json.text(node.path("node_class")))
                            .owner(node.path("owner_domains").isEmpty() ? null : Json.plain(node.path("owner_domains")))
                            .attempts(
                                    attempts.containsKey(id) ? attempts.get(id).intValue() : null)
                            .energy(recentEnergy(id))
                            .plannedFiles(Json.strings(node.path("output_targets")))
                            .touchedFiles(files.containsKey(id) ? files.get(id).findValuesAsText("path") : List.of())
                            .build());
        }
        ledger.energy
                .keySet()
                .forEach(id -> nodes.putIfAbsent(
                        id,
                        TaskNode.builder(id, NodeState.UNKNOWN)
                                .stateNote("The latest graph does not list it")
                                .energy(recentEnergy(id))
                                .build()));
        return new TaskGraph(
                List.copyOf(nodes.values()),
                Json.elements(ledger.graph.path("edges"))
                        .map(edge -> edge(edge, nodes))
                        .toList(),
                ledger.notes());
    }

    private List<Double> recentEnergy(String id) {
        List<EnergyReading> readings = ledger.energy.getOrDefault(id, List.of());
        return readings.stream()
                .skip(Math.max(0, readings.size() - RECENT_READINGS))
                .map(EnergyReading::total)
                .toList();
    }

    private static TaskNode.Builder start(String id, JsonNode state) {
        String name = Json.variant(state);
        return switch (name) {
            case "pending", "ready" -> TaskNode.builder(id, NodeState.QUEUED);
            case "running" -> TaskNode.builder(id, NodeState.IN_PROGRESS);
            case "stable" -> TaskNode.builder(id, NodeState.COMPLETED);
            case "stopped" -> TaskNode.builder(id, NodeState.FAILED).stateNote("Stopped without converging");
            case "retired" ->
                TaskNode.builder(id, NodeState.SUPERSEDED)
                        .stateNote("Retired: " + Json.plain(state.at("/retired/reason")));
            case "blocked_on_sensor" ->
                TaskNode.builder(id, NodeState.QUEUED)
                        .stateNote("Waiting for the sensor " + Json.plain(state.at("/blocked_on_sensor/sensor")));
            default -> TaskNode.builder(id, NodeState.UNKNOWN).stateNote("Stored as " + name);
        };
    }

    private static TaskEdge edge(JsonNode edge, Map<String, TaskNode> nodes) {
        String from = edge.path("src").asText();
        String to = edge.path("dst").asText();
        String kind = edge.path("kind").asText();
        if (!ORDERING.contains(kind)) {
            return new TaskEdge(from, to, false, Text.words(kind));
        }
        return new TaskEdge(
                from,
                to,
                Stream.of(from, to)
                        .map(nodes::get)
                        .anyMatch(node -> node != null && node.state() == NodeState.SUPERSEDED),
                null);
    }
}
