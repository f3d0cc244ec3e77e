package io.agentdashboard.core.internal.timeline;

import io.agentdashboard.api.run.TaskEdge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The chain of dependent nodes that took longest. Working on other nodes in parallel could not have beaten it. */
final class CriticalPath {

    private CriticalPath() {}

    /** The chain in order. Where edges form a cycle, one of them is left out. */
    static List<String> of(Map<String, Long> millisByNode, List<TaskEdge> edges) {
        Map<String, List<TaskEdge>> incoming = edges.stream()
                .filter(edge -> !edge.obsolete() && edge.relation() == null)
                .collect(Collectors.groupingBy(TaskEdge::to));
        Map<String, Long> longest = new LinkedHashMap<>();
        Map<String, String> before = new HashMap<>();
        prerequisitesFirst(millisByNode.keySet(), incoming).forEach(node -> {
            Optional<String> prerequisite = incoming.getOrDefault(node, List.of()).stream()
                    .map(TaskEdge::from)
                    .filter(longest::containsKey)
                    .max(Comparator.comparing(from -> longest.getOrDefault(from, 0L)));
            prerequisite.ifPresent(from -> before.put(node, from));
            longest.put(
                    node,
                    millisByNode.getOrDefault(node, 0L)
                            + prerequisite.map(longest::get).orElse(0L));
        });
        Deque<String> path = new ArrayDeque<>();
        String node = longest.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
        for (; node != null; node = before.get(node)) {
            path.addFirst(node);
        }
        return List.copyOf(path);
    }

    /** Depth first, on a stack of its own, as a chain can be thousands of nodes long. */
    private static List<String> prerequisitesFirst(Set<String> nodes, Map<String, List<TaskEdge>> incoming) {
        List<String> order = new ArrayList<>();
        Set<String> met = new HashSet<>();
        Deque<String> stack = new ArrayDeque<>();
        for (String first : nodes) {
            if (met.add(first)) {
                stack.push(first);
            }
            while (!stack.isEmpty()) {
                incoming.getOrDefault(stack.element(), List.of()).stream()
                        .map(TaskEdge::from)
                        .filter(from -> nodes.contains(from) && !met.contains(from))
                        .findFirst()
                        .ifPresentOrElse(
                                from -> {
                                    met.add(from);
                                    stack.push(from);
                                },
                                () -> order.add(stack.pop()));
            }
        }
        return order;
    }
}
