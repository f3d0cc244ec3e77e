package io.agentdashboard.api.memory;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.MemoryGraph.Link;
import io.agentdashboard.api.memory.MemoryGraph.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a memory graph is wanted.
 *
 * @param clearance the most sensitive node that may be shown
 * @param collection the only collection to show. It does not apply to entities.
 * @param types the types of node to show; all if there are none
 * @param project the only project to show. It does not apply to entities.
 * @param minStrength links that are known to be weaker are left out
 * @param linkedOnly whether to leave out the nodes that are left with no link
 * @param focus if given, only this node and those within two links of it are shown, the nearest first
 * @param limit the most nodes to show
 */
public record LinkQuery(
        Sensitivity clearance,
        @Nullable String collection,
        Set<String> types,
        @Nullable String project,
        double minStrength,
        boolean linkedOnly,
        @Nullable MemoryKey focus,
        int limit) {

    private static final int HOPS = 2;

    public LinkQuery {
        types = Set.copyOf(types);
    }

    /** Answers this query from a whole graph. Nodes that were recalled equally often go by their number of links. */
    public MemoryGraph select(Collection<Node> nodes, Collection<Link> links) {
        Map<MemoryKey, Node> shown = new HashMap<>();
        nodes.stream().filter(this::shows).forEach(node -> shown.put(node.key(), node));
        List<Link> strong = between(shown.keySet(), links);
        Map<MemoryKey, List<MemoryKey>> neighbours = new HashMap<>();
        for (Link link : strong) {
            neighbours.computeIfAbsent(link.from(), key -> new ArrayList<>()).add(link.to());
            neighbours.computeIfAbsent(link.to(), key -> new ArrayList<>()).add(link.from());
        }
        Map<MemoryKey, Integer> hops = hopsFromFocus(neighbours);
        List<Node> candidates = shown.values().stream()
                .filter(node -> focus != null
                        ? hops.containsKey(node.key())
                        : !linkedOnly || neighbours.containsKey(node.key()))
                .toList();
        PriorityQueue<Ranked> best = new PriorityQueue<>(Ranked.ORDER.reversed());
        for (Node node : candidates) {
            best.add(new Ranked(
                    node,
                    hops.getOrDefault(node.key(), 0),
                    requireNonNullElse(node.memory().recallCount(), 0L),
                    neighbours.getOrDefault(node.key(), List.of()).size()));
            if (best.size() > limit) {
                best.remove();
            }
        }
        List<Node> chosen = best.stream().sorted(Ranked.ORDER).map(Ranked::node).toList();
        return new MemoryGraph(
                chosen, between(chosen.stream().map(Node::key).collect(Collectors.toSet()), strong), candidates.size());
    }

    private boolean shows(Node node) {
        Memory memory = node.memory();
        boolean wanted = (types.isEmpty() || (memory.type() != null && types.contains(memory.type())))
                && (collection == null || node.entity() || collection.equals(memory.collection()))
                && (project == null || node.entity() || project.equals(memory.project()));
        return clearance.allows(memory.sensitivity()) && (wanted || node.key().equals(focus));
    }

    private List<Link> between(Set<MemoryKey> keys, Collection<Link> links) {
        return links.stream()
                .filter(link -> link.strength() == null || link.strength() >= minStrength)
                .filter(link -> keys.contains(link.from()) && keys.contains(link.to()))
                .toList();
    }

    private Map<MemoryKey, Integer> hopsFromFocus(Map<MemoryKey, List<MemoryKey>> neighbours) {
        Map<MemoryKey, Integer> hops = new HashMap<>();
        List<MemoryKey> ring = focus == null ? List.of() : List.of(focus);
        for (int hop = 0; hop <= HOPS; hop++) {
            List<MemoryKey> next = new ArrayList<>();
            for (MemoryKey key : ring) {
                if (hops.putIfAbsent(key, hop) == null) {
                    next.addAll(neighbours.getOrDefault(key, List.of()));
                }
            }
            ring = next;
        }
        return hops;
    }

    private record Ranked(Node node, int hops, long recalls, int links) {

        static final Comparator<Ranked> ORDER = Comparator.comparingInt(Ranked::hops)
                .thenComparingLong(ranked -> -ranked.recalls)
                .thenComparingInt(ranked -> -ranked.links)
                .thenComparing(ranked -> ranked.node.memory().position());
    }
}
