package io.agentdashboard.core.internal.graph;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.JsonOnly;
import io.agentdashboard.core.internal.common.MemoryView;
import io.agentdashboard.core.internal.common.MissingInput;
import io.agentdashboard.core.internal.common.Parameters;
import io.agentdashboard.core.internal.memory.GraphOrigin;
import io.agentdashboard.core.internal.memory.SessionMemory;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the questions that scripts ask of the graph. */
public final class GraphRoute extends MemoryView {

    private static final int MAX_LIMIT = 250;

    /** What is asked, with how many nodes it gives unless a limit is named. */
    public enum Question {
        SUMMARY(100),
        NEIGHBORHOOD(100),
        SEARCH(50),
        PATH_TO_EVENT(50);

        private final int usualLimit;

        Question(int usualLimit) {
            this.usualLimit = usualLimit;
        }
    }

    /** The answer. In a summary {@code nodes} and {@code edges} are counts, and elsewhere lists. */
    public record Model(Map<String, @Nullable Object> graph) implements JsonOnly {}

    private final Question question;

    public GraphRoute(Question question) {
        super(
                "/graph/" + question.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                "Graph",
                "memory-graph",
                GraphSource.class,
                OptionalInt.empty());
        this.question = question;
    }

    @Override
    public Record model(ViewRequest request) {
        String text = request.parameter("q").orElse("").strip();
        if (question == Question.SEARCH && text.isEmpty()) {
            return MissingInput.query("q");
        }
        if (question != Question.SEARCH
                && question != Question.SUMMARY
                && request.parameter("node_id").isEmpty()) {
            return new MissingInput("node_id_required", "Say which node is meant, as ?node_id=.");
        }
        return SessionMemory.use(request, null, memory -> {
            Map<String, @Nullable Object> answer = new LinkedHashMap<>();
            GraphOrigin origin = GraphOrigin.of(memory);
            answer.put("available", memory.graph() != null);
            answer.put("source", origin.source());
            answer.put("session_id", memory.sessionId());
            answer.put(
                    "notes",
                    Stream.concat(origin.passedOver().stream(), memory.coverage().notes().stream())
                            .toList());
            answer.put("coverage", memory.coverage());
            answer.put("projection", origin.lag());
            if (memory.graph() == null) {
                put(answer, new Scene.Picture(List.of(), List.of(), false), 0, 0);
            } else {
                ask(request, memory, memory.graph(), text, answer);
            }
            return new Model(answer);
        });
    }

    private void ask(
            ViewRequest request,
            SessionMemory memory,
            GraphSource graph,
            String text,
            Map<String, @Nullable Object> answer) {
        int limit = Parameters.clamped(request, "limit", question.usualLimit, 1, MAX_LIMIT);
        View view = View.of(request, question == Question.NEIGHBORHOOD ? View.MEMORY : View.ALL);
        GraphQuery query = view.query(request, memory);
        Scene scene = new Scene(memory, query);
        switch (question) {
            case SUMMARY -> {
                long nodes = scene.summarise(view, limit, limit);
                answer.put("census", graph.census(memory.sessionId()));
                put(answer, scene.draw(), nodes, graph.countEdges(query));
            }
            case SEARCH -> {
                long nodes = scene.search(text, limit).total();
                put(answer, scene.draw(), nodes, 0);
            }
            case NEIGHBORHOOD -> neighborhood(request, memory, view, limit, answer);
            case PATH_TO_EVENT -> {
                Scene exact = new Scene(memory, View.PROVENANCE.query(request, memory));
                Optional<GraphSource.Neighbours> events = exact.include(
                                request.parameter("node_id").orElseThrow())
                        .map(node -> exact.trace(node, limit));
                put(
                        answer,
                        exact.draw(),
                        events.map(found -> found.totalNodes() + 1).orElse(0L),
                        events.map(GraphSource.Neighbours::totalEdges).orElse(0L));
            }
        }
    }

    private void neighborhood(
            ViewRequest request, SessionMemory memory, View view, int limit, Map<String, @Nullable Object> answer) {
        int hops = Parameters.clamped(request, "hops", 1, 1, 2);
        GraphQuery query = view.query(request, memory);
        GraphNode centre = requireNonNull(memory.graph())
                .node(query, request.parameter("node_id").orElseThrow())
                .orElse(null);
        // A view without events would have nothing to say of one.
        boolean outside = centre != null
                && centre.kind() == GraphNode.Kind.EVENT
                && !query.nodeKinds().contains(GraphNode.Kind.EVENT);
        Scene scene = new Scene(memory, outside ? View.PROVENANCE.query(request, memory) : query);
        answer.put("hops", hops);
        if (centre == null) {
            put(answer, scene.draw(), 0, 0);
            return;
        }
        GraphSource.Neighbours around = scene.expand(scene.add(centre), hops, limit);
        Scene.Picture picture = scene.draw();
        put(answer, picture, around.totalNodes() + 1, around.totalEdges() + notWalked(picture, centre.id(), hops));
    }

    /** The edges that are drawn because both their ends are, but that a walk from the centre would not follow. */
    private static long notWalked(Scene.Picture picture, String centre, int hops) {
        Set<String> inner = new HashSet<>(Set.of(centre));
        if (hops == 2) {
            picture.edges().stream()
                    .filter(edge ->
                            edge.source().equals(centre) || edge.target().equals(centre))
                    .forEach(edge -> Collections.addAll(inner, edge.source(), edge.target()));
        }
        return picture.edges().stream()
                .filter(edge -> !inner.contains(edge.source()) && !inner.contains(edge.target()))
                .count();
    }

    private void put(Map<String, @Nullable Object> answer, Scene.Picture picture, long totalNodes, long totalEdges) {
        Map<String, Object> elements = new TreeMap<>(Map.of("nodes", picture.nodes(), "edges", picture.edges()));
        answer.putAll(
                question == Question.SUMMARY
                        ? new TreeMap<>(Map.of("nodes", totalNodes, "edges", totalEdges, "elements", elements))
                        : elements);
        answer.put("total_nodes", totalNodes);
        answer.put("omitted_nodes", Math.max(0, totalNodes - picture.nodes().size()));
        answer.put("omitted_edges", Math.max(0, totalEdges - picture.edges().size()));
        answer.put("edges_cut", picture.edgesCut());
    }
}
