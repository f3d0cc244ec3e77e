package io.agentdashboard.eventloom.internal.rules;

import io.agentdashboard.eventloom.internal.line.Fields;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An entity as one event mentions it. */
public final class EntityFact {

    /** What says how long a memory should be kept and believed. */
    private static final List<String> RETENTION = List.of(
            "authority",
            "authority_scope",
            "coordination_status",
            "finding_status",
            "promoted",
            "stale",
            "status",
            "superseded_by",
            "expires_at",
            "last_reinforced_at");

    private final String type;
    private final String name;
    private final Fields payload;
    private final Map<String, Object> extras = new LinkedHashMap<>();
    private @Nullable String summary;

    EntityFact(String type, String name, Fields payload) {
        this.type = type;
        this.name = name;
        this.payload = payload;
    }

    public String type() {
        return type;
    }

    public String name() {
        return name;
    }

    public @Nullable String summary() {
        return summary;
    }

    public Map<String, Object> extras() {
        return extras;
    }

    /** Of the values that are present, between spaces. */
    EntityFact summarised(@Nullable Object... parts) {
        summary = Fields.join(parts);
        return this;
    }

    /** Only a scalar or a list of them is kept. */
    EntityFact with(String key, @Nullable Object value) {
        if (value != null
                && (Fields.isScalar(value)
                        || (value instanceof List<?> items && items.stream().allMatch(Fields::isScalar)))) {
            extras.put(key, value);
        }
        return this;
    }

    EntityFact copying(String... keys) {
        Arrays.stream(keys).forEach(key -> with(key, payload.raw(key)));
        return this;
    }

    EntityFact withRetention() {
        RETENTION.stream().filter(key -> Fields.isScalar(payload.raw(key))).forEach(this::copying);
        if (payload.raw("importance") instanceof Number importance) {
            with("importance", Math.max(0, Math.min(1, importance.doubleValue())));
        }
        if (payload.raw("reinforcement_count") instanceof Number count && count.longValue() > 0) {
            with("reinforcement_count", count.longValue());
        }
        return this;
    }

    /** Says which lines of which file it comes from. */
    EntityFact citing(String path, @Nullable Object firstLine, @Nullable Object lastLine) {
        return with("source_path", path)
                .with("source_start_line", firstLine)
                .with("source_end_line", lastLine)
                .with("source_sha256", payload.raw("sha256"));
    }
}
