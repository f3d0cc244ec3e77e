package io.agentdashboard.api.memory;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.internal.text.Phrases;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing that an agent remembers. Null stands for what the store does not record.
 *
 * @param collection where it is kept
 * @param id unique in its collection
 * @param content its text; empty if it has none
 * @param type the store's own word, such as {@code learning}
 * @param project what it belongs to
 * @param tags each one once
 * @param createdAt when it was stored
 * @param sensitivity the clearance that it needs; a level that cannot be understood is {@code RESTRICTED}
 * @param sensitivityStated false if that level is assumed
 * @param recallCount how often the agent has recalled it
 * @param metadata its other fields: texts, numbers, booleans, nulls, and lists and maps of those
 */
public record Memory(
        String collection,
        String id,
        String content,
        @Nullable String type,
        @Nullable String project,
        List<String> tags,
        @Nullable Instant createdAt,
        Sensitivity sensitivity,
        boolean sensitivityStated,
        @Nullable Long recallCount,
        Map<String, @Nullable Object> metadata) {

    public Memory {
        requireNonNull(collection, "collection");
        requireNonNull(id, "id");
        requireNonNull(content, "content");
        requireNonNull(sensitivity, "sensitivity");
        tags = List.copyOf(tags);
        metadata = metadata.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(metadata));
    }

    /** Its place in a list. */
    public Position position() {
        return new Position(createdAt, collection, id);
    }

    /** Whether its text holds a phrase as whole words, in any case. */
    public boolean mentions(String phrase) {
        return Phrases.in(content).hasWhole(phrase);
    }
}
