package io.agentdashboard.core.internal.graph;

import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.Validity;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.Parameters;
import io.agentdashboard.core.internal.memory.EntityTypes;
import io.agentdashboard.core.internal.memory.SessionMemory;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A way of looking at the graph. */
public enum View {
    MEMORY(
            Set.of(GraphNode.Kind.ENTITY, GraphNode.Kind.SOURCE),
            Set.of(GraphEdge.Kind.RELATION, GraphEdge.Kind.CITATION),
            Validity.CURRENT),
    PROVENANCE(
            Set.of(), Set.of(GraphEdge.Kind.CHAIN, GraphEdge.Kind.PROJECTION, GraphEdge.Kind.CITATION), Validity.ALL),
    TEMPORAL(Set.of(GraphNode.Kind.ENTITY), Set.of(GraphEdge.Kind.SUCCESSION), Validity.ALL),
    LIFECYCLE(Set.of(GraphNode.Kind.ENTITY), Set.of(GraphEdge.Kind.RELATION), Validity.CURRENT),
    RETRIEVAL(Set.of(), Set.of(GraphEdge.Kind.RELATION, GraphEdge.Kind.PROJECTION), Validity.CURRENT),
    /** For scripts that name no view. */
    ALL(Set.of(), Set.of(), Validity.CURRENT);

    @SuppressWarnings("ImmutableEnumChecker") // Both are made by Set.of.
    private final Set<GraphNode.Kind> nodes;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<GraphEdge.Kind> edges;

    private final Validity validity;

    View(Set<GraphNode.Kind> nodes, Set<GraphEdge.Kind> edges, Validity validity) {
        this.nodes = nodes;
        this.edges = edges;
        this.validity = validity;
    }

    static View of(ViewRequest request, View fallback) {
        return request.parameter("view")
                        .filter(name -> name.matches("retrieval[-_ ]path"))
                        .isPresent()
                ? RETRIEVAL
                : Parameters.choice(request, "view", View.class).orElse(fallback);
    }

    /** What the view shows, narrowed by the request's filters. */
    GraphQuery query(ViewRequest request, SessionMemory memory) {
        Set<String> types = this == LIFECYCLE
                ? EntityTypes.union(EntityTypes.OBSERVATIONS, Set.of("task", "session", "workspace"))
                : Set.of();
        GraphQuery query = GraphQuery.of(memory.sessionId())
                .withKinds(nodes, edges)
                .withEntities(types, Set.of(), this == TEMPORAL)
                .withVersions(
                        Parameters.choice(request, "validity", Validity.class).orElse(validity), memory.asOf(request))
                .withRelations(request.parameter("edge_type").orElse(null), inferred(request))
                .withEvents(
                        request.parameter("event_type").orElse(null),
                        request.parameter("actor").orElse(null),
                        Parameters.time(request, "from"),
                        Parameters.time(request, "to"));
        if (query.picksRelations()) {
            query = query.withKinds(Set.of(GraphNode.Kind.ENTITY), Set.of(GraphEdge.Kind.RELATION));
        }
        return switch (request.parameter("node_type").orElse("")) {
            case "" -> query;
            case "Event" -> query.withKinds(Set.of(GraphNode.Kind.EVENT), query.edgeKinds());
            case "Source" -> query.withKinds(Set.of(GraphNode.Kind.SOURCE), query.edgeKinds());
            default ->
                query.withKinds(Set.of(GraphNode.Kind.ENTITY), query.edgeKinds())
                        .withEntities(
                                Set.of(request.parameter("node_type").orElseThrow()), Set.of(), query.revisedOnly());
        };
    }

    /** The part of a query that the view opens on. */
    GraphQuery highlights(GraphQuery query) {
        if (this == PROVENANCE && query.nodeKinds().contains(GraphNode.Kind.EVENT)) {
            return query.withKinds(Set.of(GraphNode.Kind.EVENT), query.edgeKinds());
        }
        if (!query.entityTypes().isEmpty()
                || query.picksRelations()
                || !query.nodeKinds().contains(GraphNode.Kind.ENTITY)) {
            return query;
        }
        Set<String> routine = this == TEMPORAL
                ? EntityTypes.HUBS
                : EntityTypes.union(EntityTypes.OBSERVATIONS, EntityTypes.BOOKKEEPING, Set.of("event"));
        return query.withKinds(
                        query.nodeKinds().stream()
                                .filter(kind -> kind != GraphNode.Kind.EVENT)
                                .collect(Collectors.toSet()),
                        query.edgeKinds())
                .withEntities(Set.of(), routine, query.revisedOnly());
    }

    private static @Nullable Boolean inferred(ViewRequest request) {
        return request.parameter("inferred")
                .map(text -> {
                    if (!text.matches("true|false")) {
                        throw ViewException.badRequest("inferred must be true or false.");
                    }
                    return text.equals("true");
                })
                .orElse(null);
    }
}
