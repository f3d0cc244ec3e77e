package io.agentdashboard.api.graph;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A version of an entity, an event, or a file that is cited.
 *
 * @param id unique within the source, on one line
 * @param kind which of those it is
 * @param type an entity's or an event's type
 * @param label an entity's name, an event's type and seq, or a file's path
 * @param summary what is known of an entity
 * @param validFrom since when a version holds
 * @param validTo when it ceased to, if it had by the query's moment
 * @param origin the event that it comes from, or that it is
 * @param properties all that the store has of it, as JSON scalars and lists of them; never an embedding
 */
public record GraphNode(
        String id,
        Kind kind,
        String type,
        String label,
        @Nullable String summary,
        @Nullable Instant validFrom,
        @Nullable Instant validTo,
        @Nullable Origin origin,
        Map<String, Object> properties) {

    /** What a node stands for. */
    public enum Kind {
        ENTITY,
        EVENT,
        SOURCE
    }

    public GraphNode {
        properties = Collections.unmodifiableMap(new TreeMap<>(properties));
    }
}
