package io.agentdashboard.eventloom.internal.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.eventloom.internal.line.Fields;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What an agent does with its memory, and what that infers. */
final class MemoryRules {

    private static final Set<String> SECRET_KEYS = Set.of("secret", "token", "password", "api_key", "access_token");

    private MemoryRules() {}

    /** False if the event is of another kind. */
    static boolean apply(Facts event) {
        Fields p = event.payload;
        switch (event.type) {
            case "memory.bootstrap.shown", "memory.checkout.completed", "memory.feedback.recorded" ->
                activity(event, p);
            case "memory.reinforced" ->
                event.fromActor(
                        "reinforced_memory",
                        event.entity(p.text("entity_type", "memory"), p.text("entity_name", "memory:" + event.seq))
                                .summarised(p.first("summary"))
                                .with("reinforcement_count", 1L)
                                .withRetention()
                                .with("last_reinforced_at", event.timestamp));
            case "memory.reinforcement" -> {}
            case "inference.edge.generated" ->
                inferred(event, p.first("relation_type"), p.first("inference_method"), null);
            case "causal.edge.generated" ->
                inferred(event, p.first("graph_relation_type"), p.first("causal_method"), null);
            case "inference.edge.retracted" ->
                inferred(
                        event,
                        p.first("relation_type"),
                        null,
                        new RelationFact.Retraction(
                                Timestamps.parse(p.text("valid_from", "")), Timestamps.parse(p.text("valid_to", ""))));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** An event with no rule becomes an entity of its own. */
    static void anyOther(Facts event) {
        List<@Nullable Object> parts = new ArrayList<>(List.of(event.actor, "emitted", event.type));
        for (String key : event.payload.keys()) {
            Object value = SECRET_KEYS.contains(key.toLowerCase(Locale.ROOT)) ? null : event.payload.raw(key);
            if (value instanceof List<?>) {
                parts.add(value);
            } else if (Fields.isScalar(value) && Fields.asText(value) != null) {
                parts.add(key + "=" + Fields.asText(value));
            }
        }
        event.entity("event", "event:" + event.type + ":" + event.seq)
                .summarised(parts.toArray())
                .withRetention();
    }

    private static void activity(Facts event, Fields p) {
        String activity =
                p.text("activity", event.type.substring("memory.".length()).replace('.', '_'));
        String source = p.text("source", event.actor);
        event.entity("memory_activity", event.thread + ":memory:" + activity + ":" + event.seq)
                .summarised(activity, "memory activity from", source)
                .with("activity", activity)
                .with("source", source)
                .copying("query")
                .with("payload_session_id", event.session());
    }

    private static void inferred(
            Facts event, @Nullable String type, @Nullable String method, RelationFact.@Nullable Retraction retraction) {
        Fields source = new Fields(event.payload.raw("source"));
        Fields target = new Fields(event.payload.raw("target"));
        if (source.first("name") == null || target.first("name") == null) {
            return;
        }
        Fields given = new Fields(event.payload.raw("evidence"));
        Map<String, Object> evidence = new TreeMap<>();
        given.keys().stream()
                .filter(key -> Fields.isScalar(given.raw(key)))
                .forEach(key -> evidence.put("evidence_" + key, requireNonNull(given.raw(key))));
        Double confidence =
                event.payload.raw("confidence") instanceof Number number && !Double.isNaN(number.doubleValue())
                        ? Double.valueOf(Math.max(0, Math.min(1, number.doubleValue())))
                        : null;
        event.add(new RelationFact(
                end(event, source),
                requireNonNullElse(type, ""),
                end(event, target),
                new RelationFact.Inference(confidence, method, evidence),
                retraction));
    }

    private static String end(Facts event, Fields end) {
        return event.entity(end.text("entity_type", "entity"), end.text("name", ""))
                .summarised(end.first("summary"))
                .name();
    }
}
