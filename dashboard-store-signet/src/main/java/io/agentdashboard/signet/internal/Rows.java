package io.agentdashboard.signet.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Absent;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Route;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns the daemon's rows into memories. Only a memory's own route has its project and its recall count. */
public final class Rows {

    public static final String COLLECTION = "memories";

    static final String ENTITIES = "entities";

    private static final List<String> METADATA = List.of(
            "who",
            "importance",
            "pinned",
            "confidence",
            "source_type",
            "session_id",
            "last_accessed",
            "extraction_status",
            "embedding_model",
            "version",
            "updated_at",
            "updated_by");

    private final Daemon daemon;
    private final Sensitivity level;

    public Rows(Daemon daemon, Sensitivity level) {
        this.daemon = daemon;
        this.level = level;
    }

    Sensitivity level() {
        return level;
    }

    /** Empty if it is forgotten, which nothing else tells. Asking does not count as an access. */
    Optional<Memory> fetch(String id) {
        try {
            return Optional.of(daemon.get(Route.MEMORY.of(id)))
                    .filter(row -> !row.path("is_deleted").asBoolean())
                    .map(this::memory);
        } catch (Absent e) {
            if (e.isRoute()) {
                throw new SourceException(
                        "This version of Signet cannot tell which memories are forgotten, so none is shown.");
            }
            return Optional.empty();
        }
    }

    Memory memory(JsonNode row) {
        ObjectNode picked = JsonNodeFactory.instance.objectNode();
        METADATA.stream().filter(row::hasNonNull).forEach(name -> picked.set(name, row.get(name)));
        if (picked.has("pinned")) {
            picked.put("pinned", row.get("pinned").asBoolean());
        }
        return new Memory(
                COLLECTION,
                row.path("id").asText(),
                requireNonNullElse(Values.text(row.path("content")), ""),
                Values.text(row.path("type")),
                Values.text(row.path("project")),
                tags(row.path("tags")),
                Values.time(row.has("created_at") ? row.get("created_at") : row.path("createdAt")),
                level,
                false,
                Values.count(row.path("access_count")),
                Values.fields(picked));
    }

    Memory entity(JsonNode row) {
        return new Memory(
                ENTITIES,
                row.path("id").asText(),
                row.path("name").asText(),
                Values.text(row.path("entityType")),
                null,
                List.of(),
                null,
                level,
                false,
                null,
                Map.of());
    }

    /** They come as an array, as an array in a text, or between commas. */
    private static List<String> tags(JsonNode tags) {
        JsonNode array = tags.isTextual() ? Values.parse(tags.asText()) : tags;
        return array.isArray() || !tags.isTextual()
                ? Values.texts(array)
                : Arrays.stream(tags.asText().split(",", -1))
                        .map(String::strip)
                        .filter(tag -> !tag.isEmpty())
                        .distinct()
                        .toList();
    }
}
