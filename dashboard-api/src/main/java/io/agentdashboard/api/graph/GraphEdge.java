package io.agentdashboard.api.graph;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A tie between two nodes. One that a store keeps twice, or in both directions, is one edge.
 *
 * @param id unique within the source
 * @param kind what it says
 * @param type a relation's type, such as {@code made_decision}; for the other kinds, {@link Kind#typeName()}
 * @param from a node's id
 * @param to a node's id
 * @param validFrom since when a relation holds
 * @param validTo when it ceased to, if it had by the query's moment
 * @param inferred whether a relation was concluded, and not stated
 * @param confidence a relation's, from 0 to 1
 * @param method how it was inferred
 * @param origin the event that it comes from
 * @param properties all that the store has of it, as JSON scalars and lists of them
 */
public record GraphEdge(
        String id,
        Kind kind,
        String type,
        String from,
        String to,
        @Nullable Instant validFrom,
        @Nullable Instant validTo,
        boolean inferred,
        @Nullable Double confidence,
        @Nullable String method,
        @Nullable Origin origin,
        Map<String, Object> properties) {

    /** What an edge says. */
    public enum Kind {
        /** From an entity to an entity. */
        RELATION("RELATES"),
        /** From an event to the next. */
        CHAIN("NEXT_EVENT"),
        /** From an event to a version that it made. */
        PROJECTION("PROJECTED_ENTITY"),
        /** From a version to the next. */
        SUCCESSION("SUPERSEDED_BY"),
        /** From an entity or an event to a file. */
        CITATION("CITES_SOURCE");

        private final String typeName;

        Kind(String typeName) {
            this.typeName = typeName;
        }

        /** Its name in JSON. */
        public String typeName() {
            return typeName;
        }
    }

    public GraphEdge {
        properties = Collections.unmodifiableMap(new TreeMap<>(properties));
    }

    /** An edge that is no relation, and has no properties. */
    public static GraphEdge plain(String id, Kind kind, String from, String to) {
        return new GraphEdge(id, kind, kind.typeName(), from, to, null, null, false, null, null, null, Map.of());
    }
}
