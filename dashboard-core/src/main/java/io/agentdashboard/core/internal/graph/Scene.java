package io.agentdashboard.core.internal.graph;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.graph.Origin;
import io.agentdashboard.api.graph.Validity;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.core.internal.checkout.Assembly;
import io.agentdashboard.core.internal.checkout.Context;
import io.agentdashboard.core.internal.checkout.Lanes;
import io.agentdashboard.core.internal.memory.Evidence;
import io.agentdashboard.core.internal.memory.SessionMemory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nodes that a request has gathered. Every edge between them is then drawn. Not thread-safe. */
final class Scene {

    static final String QUESTION = "question";
    static final int MAX_EDGES = 2000;

    private static final int PATH_EVENTS = 50;

    private final SessionMemory memory;
    private final GraphSource graph;
    private final GraphQuery query;
    private final Map<String, GraphNode> nodes = new LinkedHashMap<>();
    private final Map<String, GraphEdge> pathEdges = new LinkedHashMap<>();
    private final Map<String, Edge> retrievals = new LinkedHashMap<>();
    private @Nullable String question;

    /** The finished picture. {@code edgesCut} says that there were more edges between its nodes than are drawn. */
    record Picture(List<Node> nodes, List<Edge> edges, boolean edgesCut) {}

    Scene(SessionMemory memory, GraphQuery query) {
        this.memory = memory;
        this.graph = requireNonNull(memory.graph());
        this.query = query;
    }

    int size() {
        return nodes.size();
    }

    /**
     * Adds a view's highlights, and fills up to {@code atLeast} with the newest of the rest. Returns how many nodes
     * the view has.
     */
    long summarise(View view, int limit, int atLeast) {
        GraphQuery highlights = view.highlights(query);
        GraphSource.Matches all = graph.find(query, List.of(), limit);
        (highlights.equals(query) ? all : graph.find(highlights, List.of(), limit))
                .nodes()
                .forEach(this::add);
        all.nodes().stream()
                .takeWhile(node -> nodes.size() < Math.min(limit, atLeast))
                .forEach(this::add);
        return all.total();
    }

    GraphSource.Matches search(String text, int limit) {
        GraphSource.Matches matches = graph.find(query, List.of(text.toLowerCase(Locale.ROOT)), limit);
        matches.nodes().forEach(this::add);
        return matches;
    }

    /** Adds a node, whatever the filters. */
    Optional<GraphNode> include(String id) {
        return Optional.ofNullable(nodes.get(id))
                .or(() -> graph.node(query, id))
                .map(this::add);
    }

    /** The limit counts the centre. */
    GraphSource.Neighbours expand(GraphNode centre, int hops, int limit) {
        GraphSource.Neighbours around = graph.neighbours(query, centre.id(), hops, limit - 1);
        around.nodes().forEach(this::add);
        return around;
    }

    /** Adds the events that a node comes from. Every entity and file is one edge away from those. */
    GraphSource.Neighbours trace(GraphNode node, int limit) {
        if (node.kind() == GraphNode.Kind.EVENT) {
            return new GraphSource.Neighbours(List.of(), 0, 0);
        }
        GraphSource.Neighbours events = graph.neighbours(toEvents(), node.id(), 1, limit - 1);
        join(Stream.concat(Stream.of(node), events.nodes().stream()).toList());
        return events;
    }

    /** Returns the ids of the nodes and edges that lead from a node or a relation back to its event. */
    Set<String> path(String id) {
        List<GraphNode> path = new ArrayList<>();
        Optional<GraphEdge> relation = nodes.containsKey(id)
                ? Optional.empty()
                : edges().stream().filter(edge -> edge.id().equals(id)).findFirst();
        if (relation.isPresent()) {
            Stream.of(relation.get().from(), relation.get().to())
                    .map(nodes::get)
                    .forEach(path::add);
            Optional.ofNullable(relation.get().origin())
                    .flatMap(origin -> graph.node(query, memory.eventNodeId(origin.seq())))
                    .ifPresent(path::add);
            join(path);
        } else {
            include(id).ifPresent(node -> {
                path.add(node);
                path.addAll(trace(node, PATH_EVENTS).nodes());
            });
        }
        Set<String> ids = path.stream().map(GraphNode::id).collect(Collectors.toCollection(HashSet::new));
        pathEdges.values().stream()
                .filter(edge -> ids.contains(edge.from()) && ids.contains(edge.to()))
                .map(GraphEdge::id)
                .toList()
                .forEach(ids::add);
        relation.ifPresent(edge -> ids.add(edge.id()));
        return ids;
    }

    /** Adds a question, what a checkout's lanes find for it, and the events that the entities come from. */
    void retrieve(String text, int perLane) {
        question = text;
        Lanes lanes = Assembly.lanes(memory, text, query.asOf(), perLane);
        for (Context found :
                Stream.concat(lanes.graph().stream(), lanes.verbatim().stream()).toList()) {
            Optional<GraphNode> event = Optional.ofNullable(found.eventSeq())
                    .map(seq -> graph.node(query, memory.eventNodeId(seq)).orElseGet(() -> unprojected(seq, found)))
                    .map(this::add);
            (found.nodeId() == null ? event : include(found.nodeId()))
                    .ifPresent(node -> retrievals.put(node.id(), Edge.retrieved(node.id(), found)));
        }
    }

    Picture draw() {
        List<GraphEdge> own = edges();
        Map<String, GraphEdge> edges = new LinkedHashMap<>(pathEdges);
        own.stream().limit(MAX_EDGES).forEach(edge -> edges.put(edge.id(), edge));
        Evidence.Finder finder = new Evidence.Finder(
                memory,
                Stream.concat(
                        nodes.values().stream().map(GraphNode::origin),
                        edges.values().stream().map(GraphEdge::origin)));
        return new Picture(
                Stream.concat(
                                Stream.ofNullable(question).map(Node::question),
                                nodes.values().stream().map(node -> Node.of(node, query, finder)))
                        .toList(),
                Stream.concat(
                                retrievals.values().stream(),
                                edges.values().stream().map(edge -> Edge.of(edge, finder)))
                        .toList(),
                own.size() > MAX_EDGES);
    }

    private List<GraphEdge> edges() {
        return nodes.isEmpty() ? List.of() : graph.edges(query, List.copyOf(nodes.keySet()), MAX_EDGES + 1);
    }

    private void join(List<GraphNode> path) {
        path.forEach(this::add);
        graph.edges(toEvents(), path.stream().map(GraphNode::id).toList(), MAX_EDGES)
                .forEach(edge -> pathEdges.put(edge.id(), edge));
    }

    private GraphQuery toEvents() {
        return GraphQuery.of(memory.sessionId())
                .withVersions(Validity.ALL, query.asOf())
                .withKinds(Set.of(GraphNode.Kind.EVENT), Set.of(GraphEdge.Kind.PROJECTION, GraphEdge.Kind.CITATION));
    }

    /** An event that the log has, and the graph does not. */
    private GraphNode unprojected(long seq, Context found) {
        String type = memory.event(seq).map(Event::type).orElse("event");
        return new GraphNode(
                memory.eventNodeId(seq),
                GraphNode.Kind.EVENT,
                type,
                type + " #" + seq,
                null,
                null,
                null,
                new Origin(seq, found.eventHash()),
                Map.of("seq", seq));
    }

    GraphNode add(GraphNode node) {
        return nodes.computeIfAbsent(node.id(), id -> node);
    }
}
