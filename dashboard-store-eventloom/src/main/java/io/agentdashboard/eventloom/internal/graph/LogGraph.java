package io.agentdashboard.eventloom.internal.graph;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.graph.Census;
import io.agentdashboard.api.graph.Coverage;
import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.graph.Validity;
import io.agentdashboard.eventloom.internal.follow.Log;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Answers questions about the graph of one log at one moment. */
public final class LogGraph {

    private final Log log;
    private final Projections projections;

    public LogGraph(Log log, Projections projections) {
        this.log = log;
        this.projections = projections;
    }

    public Coverage coverage() {
        return projections.with(log, graph -> {
            int size = log.index().size();
            int reached = Math.min(graph.lastSeq(), size);
            int last = IntStream.iterate(reached, seq -> seq >= graph.firstSeq, seq -> seq - 1)
                    .filter(log.index()::isEvent)
                    .findFirst()
                    .orElse(0);
            List<String> notes = new ArrayList<>();
            if (log.index().chain().percentRead() < 100) {
                notes.add("The graph is built once the log has been read.");
            } else if (reached < size) {
                notes.add(String.format(
                        Locale.ROOT,
                        "The graph is still being built, and has reached event %,d of %,d.",
                        reached,
                        size));
            }
            if (graph.firstSeq > 1) {
                notes.add(String.format(
                        Locale.ROOT,
                        "To save memory, this graph covers events %,d to %,d."
                                + " What only earlier events say is not in it.",
                        graph.firstSeq,
                        size));
            }
            if (graph.illegalRelations > 0) {
                notes.add("Relations left out because their type is not a lower-case name: " + graph.illegalRelations
                        + ".");
            }
            return new Coverage(
                    graph.firstSeq,
                    last,
                    last == 0 ? null : log.read(reader -> reader.event(last)).hash(),
                    true,
                    notes);
        });
    }

    public Census census() {
        return projections.with(
                log,
                graph -> new Census(graph.events, 0, List.copyOf(graph.entityTypes), List.copyOf(graph.relationTypes)));
    }

    public GraphSource.Matches find(GraphQuery query, List<String> texts, int limit) {
        return through(query, lens -> {
            Walks.Found found = new Walks(lens).find(texts, query.picksRelations(), limit);
            return new GraphSource.Matches(describe(lens, found.first()), found.nodes());
        });
    }

    public long countEdges(GraphQuery query) {
        return through(query, lens -> new Walks(lens).countEdges());
    }

    public Optional<GraphNode> node(GraphQuery query, String idOrName) {
        return through(
                query,
                lens -> new NodeIds(log.id(), lens)
                        .parse(idOrName)
                        .map(vertex ->
                                vertex instanceof Mention mention ? version(lens, mention, query.validity()) : vertex)
                        .or(() -> lens.graph
                                .named(idOrName)
                                .map(entity -> entity.latest(lens.asOf))
                                .filter(Objects::nonNull)
                                .max(Comparator.comparingInt(Mention::seq)))
                        .filter(lens::exists)
                        .map(vertex -> describe(lens, List.of(vertex)).get(0)));
    }

    public GraphSource.Neighbours neighbours(GraphQuery query, String nodeId, int hops, int limit) {
        return through(query, lens -> {
            Walks.Found found = vertices(lens, List.of(nodeId)).stream()
                    .findFirst()
                    .map(centre -> new Walks(lens).around(centre, hops, limit))
                    .orElse(new Walks.Found(List.of(), 0, 0));
            return new GraphSource.Neighbours(describe(lens, found.first()), found.nodes(), found.edges());
        });
    }

    public List<GraphEdge> edges(GraphQuery query, List<String> nodeIds, int limit) {
        return through(
                query,
                lens -> log.read(reader -> new Descriptions(log, lens, reader)
                        .edges(new Walks(lens).among(vertices(lens, nodeIds), limit))));
    }

    private <T> T through(GraphQuery query, Function<Lens, T> question) {
        return projections.with(log, graph -> question.apply(new Lens(graph, log.index(), query)));
    }

    private static Vertex version(Lens lens, Mention mention, Validity validity) {
        Mention current = validity == Validity.CURRENT ? mention.entity.current(lens.asOf) : null;
        return current != null
                ? current
                : requireNonNullElse(mention.entity.versionAt(mention.time, lens.asOf), mention);
    }

    private Set<Vertex> vertices(Lens lens, List<String> ids) {
        NodeIds names = new NodeIds(log.id(), lens);
        return ids.stream()
                .flatMap(id -> names.parse(id).stream())
                .filter(lens::exists)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private List<GraphNode> describe(Lens lens, List<Vertex> vertices) {
        return log.read(reader -> new Descriptions(log, lens, reader).nodes(vertices));
    }
}
