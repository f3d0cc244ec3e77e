package io.agentdashboard.neo4j.internal;

import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.Origin;
import io.agentdashboard.api.internal.text.Clip;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Turns what the queries return into records. A property of an unexpected type counts as absent. */
public final class Rows {

    private static final int MAX_TEXT = 2000;
    private static final int MAX_ITEMS = 100;

    private final Map<String, Object> properties = new HashMap<>();
    private final GraphQuery.@Nullable Moment asOf;

    private Rows(Value pairs, GraphQuery query) {
        this.asOf = query.asOf();
        pairs.values()
                .forEach(pair ->
                        properties.put(pair.get(0).asString(), plain(pair.get(1).asObject())));
        if (validTo() == null) {
            properties.remove("valid_to");
        }
    }

    public static GraphNode node(Value node, GraphQuery query) {
        Rows row = new Rows(node.get("properties"), query);
        String id = node.get("id").asString();
        List<String> labels = node.get("labels").asList(Value::asString);
        if (labels.contains("Event")) {
            String type = row.text("type", "event");
            return new GraphNode(
                    id,
                    GraphNode.Kind.EVENT,
                    type,
                    type + " #" + row.text("seq", "?"),
                    null,
                    row.time("observed_at"),
                    null,
                    row.origin("seq", "hash"),
                    row.properties);
        }
        if (labels.contains("Source")) {
            return new GraphNode(
                    id, GraphNode.Kind.SOURCE, "source", row.text("path", id), null, null, null, null, row.properties);
        }
        return new GraphNode(
                id,
                GraphNode.Kind.ENTITY,
                row.text("entity_type", "entity"),
                row.text("name", id),
                row.text("summary"),
                row.time("valid_from"),
                row.validTo(),
                row.origin("source_event_seq", "source_event_hash"),
                row.properties);
    }

    public static GraphEdge edge(Record edge, GraphQuery query) {
        String type = edge.get("type").asString();
        GraphEdge.Kind kind = Arrays.stream(GraphEdge.Kind.values())
                .filter(known -> known.typeName().equals(type))
                .findFirst()
                .orElseThrow();
        Rows row = new Rows(edge.get("properties"), query);
        boolean relation = kind == GraphEdge.Kind.RELATION;
        return new GraphEdge(
                edge.get("id").asString(),
                kind,
                relation ? row.text("relation_type", type) : type,
                edge.get("from").asString(),
                edge.get("to").asString(),
                relation ? row.time("valid_from") : null,
                row.validTo(),
                Boolean.TRUE.equals(row.properties.get("inferred")),
                row.properties.get("confidence") instanceof Number confidence ? confidence.doubleValue() : null,
                row.text("inference_method"),
                row.origin("source_event_seq", "source_event_hash"),
                row.properties);
    }

    /** What ended after the query's moment had not ended then. */
    private @Nullable Instant validTo() {
        Instant end = time("valid_to");
        return end != null && asOf != null && end.isAfter(asOf.at()) ? null : end;
    }

    private @Nullable Origin origin(String seq, String hash) {
        return properties.get(seq) instanceof Long place ? new Origin(place, text(hash)) : null;
    }

    private @Nullable Instant time(String key) {
        try {
            return properties.get(key) instanceof String text ? Instant.parse(text) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    private @Nullable String text(String key) {
        return Objects.toString(properties.get(key), null);
    }

    private String text(String key, String fallback) {
        return Objects.toString(properties.get(key), fallback);
    }

    private static Object plain(Object value) {
        if (value instanceof Number || value instanceof Boolean) {
            return value;
        }
        if (value instanceof List<?> items) {
            return Stream.concat(
                            items.stream().limit(MAX_ITEMS).map(Rows::plain),
                            Stream.of("…").limit(items.size() > MAX_ITEMS ? 1 : 0))
                    .toList();
        }
        String text = value instanceof ZonedDateTime time ? time.toInstant().toString() : value.toString();
        return Clip.keepingStart(text, MAX_TEXT);
    }
}
