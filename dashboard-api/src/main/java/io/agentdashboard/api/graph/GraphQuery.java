package io.agentdashboard.api.graph;

import java.time.Instant;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of a session's graph to show. An edge is shown only if both its ends are. A part that is null or empty
 * picks all.
 *
 * @param sessionId the session
 * @param nodeKinds only nodes of these kinds
 * @param edgeKinds only edges of these kinds
 * @param validity only these versions of entities
 * @param asOf the graph as it was then
 * @param entityTypes of entities, only those of these types
 * @param excludedTypes of entities, none of these types
 * @param revisedOnly of entities, only those that have more than one version
 * @param relationType of relations, only those of this type
 * @param inferred of relations, only the inferred or only the asserted
 * @param eventType only entities and events that come from an event of this type
 * @param actor only those that come from an event of this actor
 * @param from only those from this time on
 * @param to only those from before this time
 */
public record GraphQuery(
        String sessionId,
        Set<GraphNode.Kind> nodeKinds,
        Set<GraphEdge.Kind> edgeKinds,
        Validity validity,
        @Nullable Moment asOf,
        Set<String> entityTypes,
        Set<String> excludedTypes,
        boolean revisedOnly,
        @Nullable String relationType,
        @Nullable Boolean inferred,
        @Nullable String eventType,
        @Nullable String actor,
        @Nullable Instant from,
        @Nullable Instant to) {

    /**
     * Just after an event. A source goes by whichever of the two it can.
     *
     * @param seq the event's place in the log
     * @param at its time
     */
    public record Moment(long seq, Instant at) {}

    public GraphQuery {
        nodeKinds = Set.copyOf(nodeKinds.isEmpty() ? EnumSet.allOf(GraphNode.Kind.class) : nodeKinds);
        edgeKinds = Set.copyOf(edgeKinds.isEmpty() ? EnumSet.allOf(GraphEdge.Kind.class) : edgeKinds);
        entityTypes = Set.copyOf(entityTypes);
        excludedTypes = Set.copyOf(excludedTypes);
    }

    /** All that is current in a session. */
    public static GraphQuery of(String sessionId) {
        return new GraphQuery(
                sessionId,
                Set.of(),
                Set.of(),
                Validity.CURRENT,
                null,
                Set.of(),
                Set.of(),
                false,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** Whether it picks among relations. Then {@link GraphSource#find} gives only nodes that have one of them. */
    public boolean picksRelations() {
        return relationType != null || inferred != null;
    }

    public GraphQuery withKinds(Set<GraphNode.Kind> nodes, Set<GraphEdge.Kind> edges) {
        return new GraphQuery(
                sessionId,
                nodes,
                edges,
                validity,
                asOf,
                entityTypes,
                excludedTypes,
                revisedOnly,
                relationType,
                inferred,
                eventType,
                actor,
                from,
                to);
    }

    public GraphQuery withVersions(Validity versions, @Nullable Moment moment) {
        return new GraphQuery(
                sessionId,
                nodeKinds,
                edgeKinds,
                versions,
                moment,
                entityTypes,
                excludedTypes,
                revisedOnly,
                relationType,
                inferred,
                eventType,
                actor,
                from,
                to);
    }

    public GraphQuery withEntities(Set<String> types, Set<String> excluded, boolean onlyRevised) {
        return new GraphQuery(
                sessionId,
                nodeKinds,
                edgeKinds,
                validity,
                asOf,
                types,
                excluded,
                onlyRevised,
                relationType,
                inferred,
                eventType,
                actor,
                from,
                to);
    }

    public GraphQuery withRelations(@Nullable String type, @Nullable Boolean onlyInferred) {
        return new GraphQuery(
                sessionId,
                nodeKinds,
                edgeKinds,
                validity,
                asOf,
                entityTypes,
                excludedTypes,
                revisedOnly,
                type,
                onlyInferred,
                eventType,
                actor,
                from,
                to);
    }

    public GraphQuery withEvents(
            @Nullable String type, @Nullable String byActor, @Nullable Instant since, @Nullable Instant before) {
        return new GraphQuery(
                sessionId,
                nodeKinds,
                edgeKinds,
                validity,
                asOf,
                entityTypes,
                excludedTypes,
                revisedOnly,
                relationType,
                inferred,
                type,
                byActor,
                since,
                before);
    }
}
