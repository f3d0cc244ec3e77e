package io.agentdashboard.qdrant.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.rest.internal.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A link as it is stored, which need not say what collections its ends are in. */
record StoredLink(
        @Nullable String fromCollection,
        String fromId,
        @Nullable String toCollection,
        String toId,
        @Nullable String relation,
        @Nullable Double strength,
        Sensitivity sensitivity) {

    static final List<String> KEYS = List.of(
            "source_id",
            "target_id",
            "source_collection",
            "target_collection",
            "link_strength",
            "relation_type",
            "linked_memory_ids");

    /** The links in a point. One that states no level shows whenever both its ends do. */
    static List<StoredLink> in(Shelf shelf, JsonNode point) {
        JsonNode payload = point.path("payload");
        Sensitivity level = shelf.layout().statedLevel(payload).orElse(Sensitivity.PUBLIC);
        if (shelf.layout().role() == Role.ENTITIES) {
            String memories = shelf.name().endsWith("_entities") ? shelf.name().replaceFirst("_entities$", "") : null;
            return Values.texts(payload.path("linked_memory_ids")).stream()
                    .map(id -> new StoredLink(
                            memories,
                            PointIds.canonical(id),
                            shelf.name(),
                            point.path("id").asText(),
                            "mentions",
                            null,
                            level))
                    .toList();
        }
        return shelf.layout().role() != Role.LINKS
                ? List.of()
                : List.of(new StoredLink(
                        Values.text(payload.path("source_collection")),
                        PointIds.canonical(payload.path("source_id").asText()),
                        Values.text(payload.path("target_collection")),
                        PointIds.canonical(payload.path("target_id").asText()),
                        Values.text(payload.path("relation_type")),
                        Values.number(payload.path("link_strength")),
                        level));
    }
}
