package io.agentdashboard.eventloom.internal.graph;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.Origin;
import io.agentdashboard.api.internal.text.Clip;
import io.agentdashboard.eventloom.internal.follow.EventReader;
import io.agentdashboard.eventloom.internal.follow.Log;
import io.agentdashboard.eventloom.internal.index.RewrittenException;
import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import io.agentdashboard.eventloom.internal.rules.EntityFact;
import io.agentdashboard.eventloom.internal.rules.Facts;
import io.agentdashboard.eventloom.internal.rules.RelationFact;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns nodes and edges into records, by applying the rules to their events again. Not thread-safe. */
final class Descriptions {

    /** Of the mentions at one instant, so many earlier ones add their extras. Each is a read of the log. */
    private static final int MAX_MERGED = 20;

    private final Log log;
    private final Lens lens;
    private final NodeIds ids;
    private final EventReader reader;

    Descriptions(Log log, Lens lens, EventReader reader) {
        this.log = log;
        this.lens = lens;
        this.ids = new NodeIds(log.id(), lens);
        this.reader = reader;
    }

    List<GraphNode> nodes(List<Vertex> vertices) throws IOException {
        List<GraphNode> nodes = new ArrayList<>();
        for (Vertex vertex : vertices) {
            Map<String, Object> properties = new HashMap<>(Map.of("session_id", log.id()));
            if (vertex instanceof Mention version) {
                nodes.add(entity(version, properties));
            } else if (vertex instanceof Vertex.CitedFile file) {
                nodes.add(file(file, properties));
            } else {
                nodes.add(event(vertex, properties));
            }
        }
        return nodes;
    }

    List<GraphEdge> edges(List<Link> links) throws IOException {
        List<GraphEdge> edges = new ArrayList<>();
        for (Link link : links) {
            Relation relation = link.relation();
            edges.add(
                    relation == null
                            ? GraphEdge.plain(id(link), link.kind(), ids.of(link.from()), ids.of(link.to()))
                            : relation(link, relation));
        }
        return edges;
    }

    private GraphNode entity(Mention version, Map<String, Object> properties) throws IOException {
        Entity entity = version.entity;
        EventLine line = reader.line(version.seq());
        EntityFact fact = at(Facts.of(version.seq(), line).entities(), version.place);
        Origin origin = origin(version.seq(), line, properties);
        version.handedDown.forEach((key, value) -> put(properties, key, value));
        List<Mention> merged = entity.mentionsAt(version.time);
        int own = merged.indexOf(version);
        for (Mention earlier : merged.subList(Math.max(0, own - MAX_MERGED), own)) {
            fact(earlier).extras().forEach((key, value) -> put(properties, key, value));
        }
        fact.extras().forEach((key, value) -> put(properties, key, value));
        String summary = version.summarised == null
                ? null
                : (version.summarised == version ? fact : fact(version.summarised)).summary();
        Mention next = entity.versionAfter(version, lens.asOf);
        Instant validTo = next == null ? null : Timestamps.instant(next.time);
        if (version.retiredSeq <= lens.asOf) {
            validTo = Timestamps.instant(log.index().time(version.retiredSeq));
        }
        put(properties, "name", entity.name);
        put(properties, "entity_type", entity.type);
        put(properties, "summary", summary);
        if (version.summarised != null && version.summarised.seq() != version.seq()) {
            put(properties, "summary_event_seq", (long) version.summarised.seq());
        }
        put(properties, "valid_from", Timestamps.instant(version.time));
        put(properties, "valid_to", validTo);
        return new GraphNode(
                ids.of(version),
                GraphNode.Kind.ENTITY,
                clip(entity.type),
                clip(entity.name),
                summary == null ? null : clip(summary),
                Timestamps.instant(version.time),
                validTo,
                origin,
                properties);
    }

    private GraphNode event(Vertex event, Map<String, Object> properties) throws IOException {
        EventLine line = reader.line(event.seq());
        put(properties, "seq", (long) event.seq());
        put(properties, "hash", line.hash());
        put(properties, "prev_hash", line.previousHash());
        put(properties, "type", line.type());
        put(properties, "thread", line.thread());
        return new GraphNode(
                ids.of(event),
                GraphNode.Kind.EVENT,
                clip(line.type()),
                clip(line.type()) + " #" + event.seq(),
                null,
                null,
                null,
                new Origin(event.seq(), line.hash()),
                properties);
    }

    private GraphNode file(Vertex.CitedFile file, Map<String, Object> properties) throws IOException {
        List<Mention> citers = Entity.between(file.citers, Mention::seq, 0, lens.asOf);
        put(properties, "path", file.path);
        put(properties, "sha256", fact(citers.get(citers.size() - 1)).extras().get("source_sha256"));
        return new GraphNode(
                ids.of(file), GraphNode.Kind.SOURCE, "source", clip(file.path), null, null, null, null, properties);
    }

    private GraphEdge relation(Link link, Relation relation) throws IOException {
        Map<String, Object> properties = new HashMap<>(
                Map.of("session_id", log.id(), "relation_type", relation.type, "inferred", relation.inferred));
        EventLine line = reader.line(relation.seq);
        Origin origin = origin(relation.seq, line, properties);
        RelationFact.Inference inference = relation.inferred
                ? at(Facts.of(relation.seq, line).relations(), relation.place).inference()
                : null;
        RelationFact.Inference basis = requireNonNullElse(inference, new RelationFact.Inference(1.0, null, Map.of()));
        Instant validTo = relation.closedSeq <= lens.asOf ? Timestamps.instant(relation.closedTime) : null;
        basis.evidence().forEach((key, value) -> put(properties, key, value));
        put(properties, "confidence", basis.confidence());
        put(properties, "inference_method", basis.method());
        put(properties, "valid_from", Timestamps.instant(relation.time));
        put(properties, "valid_to", validTo);
        return new GraphEdge(
                id(link),
                link.kind(),
                relation.type,
                ids.of(link.from()),
                ids.of(link.to()),
                Timestamps.instant(relation.time),
                validTo,
                relation.inferred,
                basis.confidence(),
                basis.method(),
                origin,
                properties);
    }

    private String id(Link link) {
        if (link.kind() == GraphEdge.Kind.CHAIN) {
            return "event-edge:" + log.id() + ":" + link.from().seq() + ":"
                    + link.to().seq();
        }
        Relation relation = link.relation();
        return Stream.of(link.from(), link.to())
                .map(end -> end.seq() + (end instanceof Mention mention ? "." + mention.place : ""))
                .collect(Collectors.joining(
                        ":",
                        link.kind().name().toLowerCase(Locale.ROOT) + ":" + log.id() + ":",
                        relation == null ? "" : ":" + relation.seq + "." + relation.place));
    }

    private EntityFact fact(Mention mention) throws IOException {
        return at(Facts.of(mention.seq(), reader.line(mention.seq())).entities(), mention.place);
    }

    private static <T> T at(List<T> facts, int place) throws RewrittenException {
        if (place >= facts.size()) {
            throw new RewrittenException();
        }
        return facts.get(place);
    }

    private static Origin origin(int seq, EventLine line, Map<String, Object> properties) {
        put(properties, "source_event_seq", (long) seq);
        put(properties, "source_event_hash", line.hash());
        put(properties, "source_event_type", line.type());
        put(properties, "source_thread", line.thread());
        return new Origin(seq, line.hash());
    }

    private static void put(Map<String, Object> properties, String key, @Nullable Object value) {
        if (value != null) {
            properties.put(key, value instanceof String || value instanceof Instant ? clip(value.toString()) : value);
        }
    }

    private static String clip(String text) {
        return Clip.keepingStart(text, Projection.MAX_TEXT);
    }
}
