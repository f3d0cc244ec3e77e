package io.agentdashboard.qdrant.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.memory.Memory;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A collection, and how to read it.
 *
 * @param vector the one to search; null if it has no dense vector, or none of the name that was set
 * @param model what turns a query into that vector
 * @param prefix what goes before a query
 */
record Shelf(CollectionInfo info, Layout layout, CollectionInfo.@Nullable Vector vector, String model, String prefix) {

    static Shelf of(CollectionInfo info, Layout layout, Overrides overrides) {
        Optional<String> named = overrides.get(info.name(), "vector");
        return new Shelf(
                info,
                layout,
                info.vectors().stream()
                        .filter(vector -> named.isEmpty() || named.get().equals(vector.name()))
                        .findFirst()
                        .orElse(null),
                overrides.get(info.name(), "model").orElse("nomic-embed-text"),
                overrides.get(info.name(), "prefix").orElse(""));
    }

    String name() {
        return info.name();
    }

    /** The key by which the server may be asked to filter. */
    Optional<String> key(Field field) {
        return Optional.ofNullable(layout.serverKeys().get(field));
    }

    boolean isIndexed(Field field) {
        return key(field).map(info.indexes()::get).filter(field.index::equals).isPresent();
    }

    Memory read(JsonNode point) {
        return layout.read(name(), point);
    }

    String describe() {
        if (layout.role() != Role.MEMORIES) {
            return layout.role() == Role.AUDIT
                    ? "audit records"
                    : layout.role().name().toLowerCase(Locale.ROOT);
        }
        String vectors = vector == null
                ? "no dense vector"
                : vector.size() + " dimensions, "
                        + vector.measure().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return layout.writer().isEmpty() ? vectors : layout.writer() + ", " + vectors;
    }
}
