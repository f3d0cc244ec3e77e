package io.agentdashboard.qdrant.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.rest.internal.Values;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a collection's payloads keep what. Each point is read by the first key that it has, so writers may share a
 * collection; the server can filter only by one key, and only if a sample shows no other in use.
 *
 * @param writer who seems to have written it
 * @param textKeys where a text may be
 * @param keys where each field may be
 * @param serverKeys the key of each field that the server can be trusted with
 * @param textKey where the sample's texts are
 * @param unlabelled the level of a point that states none
 */
record Layout(
        Role role,
        String writer,
        List<String> textKeys,
        String textKey,
        Map<Field, List<String>> keys,
        Map<Field, String> serverKeys,
        Sensitivity unlabelled) {

    private static final String LLAMA_INDEX = "_node_content";
    private static final List<String> TEXT_KEYS = List.of(
            LLAMA_INDEX,
            "page_content",
            "doc_content",
            "text_segment",
            "document",
            "data",
            "content",
            "text",
            "memory");
    private static final Map<String, String> WRITERS = Map.of(
            LLAMA_INDEX,
            "LlamaIndex",
            "page_content",
            "LangChain",
            "doc_content",
            "Spring AI",
            "text_segment",
            "LangChain4j",
            "document",
            "mcp-server-qdrant",
            "data",
            "mem0");
    private static final List<String> HIDDEN = List.of("text_lemmatized", "textLemmatized");

    static Layout detect(String collection, List<JsonNode> payloads, Overrides overrides) {
        Role role = overrides
                .get(collection, "role")
                .map(name -> Role.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElseGet(() -> Role.detect(collection, payloads));
        Map<Field, List<String>> keys = new EnumMap<>(Field.class);
        Map<Field, String> serverKeys = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            List<String> possible = overrides
                    .get(collection, field.name().toLowerCase(Locale.ROOT))
                    .map(List::of)
                    .orElse(field.keys(role));
            keys.put(field, possible);
            List<String> used = payloads.stream()
                    .flatMap(payload -> keyIn(payload, possible).stream())
                    .distinct()
                    .toList();
            // The server takes a time that is a number for no time.
            boolean numericTimes = field == Field.TIME
                    && payloads.stream()
                            .anyMatch(payload -> first(payload, possible).isNumber());
            // It counts a list under each of its names, and a number under none.
            boolean oddNames = (field == Field.TYPE || field == Field.PROJECT)
                    && payloads.stream()
                            .map(payload -> first(payload, possible))
                            .anyMatch(name -> !name.isMissingNode() && !name.isTextual());
            if (used.size() <= 1 && !numericTimes && !oddNames) {
                serverKeys.put(field, used.isEmpty() ? possible.get(0) : used.get(0));
            }
        }
        List<String> textKeys = overrides
                .get(collection, "text")
                .map(List::of)
                .orElse(role == Role.AUDIT ? List.of("decision", "content") : TEXT_KEYS);
        String textKey = payloads.stream()
                .flatMap(payload -> textKeyIn(payload, textKeys).stream())
                .findFirst()
                .orElse("");
        Sensitivity unlabelled =
                overrides.get(collection, "unlabelled").map(Layout::level).orElse(Sensitivity.RESTRICTED);
        return new Layout(role, WRITERS.getOrDefault(textKey, ""), textKeys, textKey, keys, serverKeys, unlabelled);
    }

    /** Only the exact names count, as they are all that a filter on the server can match. */
    static Sensitivity level(String name) {
        return switch (name) {
            case "public" -> Sensitivity.PUBLIC;
            case "internal" -> Sensitivity.INTERNAL;
            case "confidential" -> Sensitivity.CONFIDENTIAL;
            default -> Sensitivity.RESTRICTED;
        };
    }

    /** A point with its whole payload. */
    Memory read(String collection, JsonNode point) {
        return read(collection, point, Values.time(value(point.path("payload"), Field.TIME)));
    }

    /** The same, at the time by which it was put in order. */
    Memory read(String collection, JsonNode point, @Nullable Instant at) {
        JsonNode payload = point.path("payload");
        Map<String, @Nullable Object> metadata = Values.fields(payload);
        Optional<String> key = textKeyIn(payload, textKeys);
        key.ifPresent(metadata::remove);
        HIDDEN.forEach(metadata::remove);
        return memory(
                collection, point, key.map(found -> text(payload, found)).orElse(""), at, metadata, new HashMap<>());
    }

    /** A point without its text and metadata. Equal parts are shared through the pool, as a scan keeps many. */
    Memory outline(String collection, JsonNode point, Map<String, String> pool) {
        return memory(collection, point, "", Values.time(value(point.path("payload"), Field.TIME)), Map.of(), pool);
    }

    String text(JsonNode payload) {
        return textKeyIn(payload, textKeys).map(key -> text(payload, key)).orElse("");
    }

    /** The level that a payload states, if it states one. */
    Optional<Sensitivity> statedLevel(JsonNode payload) {
        JsonNode level = value(payload, Field.SENSITIVITY);
        return (level.isArray() ? Values.items(level) : List.of(level))
                .stream()
                        .filter(stated -> !stated.isMissingNode())
                        .map(stated -> level(stated.asText()))
                        .max(Comparator.naturalOrder());
    }

    private Memory memory(
            String collection,
            JsonNode point,
            String content,
            @Nullable Instant at,
            Map<String, @Nullable Object> metadata,
            Map<String, String> pool) {
        JsonNode payload = point.path("payload");
        Optional<Sensitivity> level = statedLevel(payload);
        return new Memory(
                collection,
                point.path("id").asText(),
                content,
                shared(Values.text(value(payload, Field.TYPE)), pool),
                shared(Values.text(value(payload, Field.PROJECT)), pool),
                Values.texts(value(payload, Field.TAGS)).stream()
                        .map(tag -> pool.computeIfAbsent(tag, same -> tag))
                        .toList(),
                at,
                level.orElse(unlabelled),
                level.isPresent(),
                Values.count(value(payload, Field.RECALLS)),
                metadata);
    }

    private static @Nullable String shared(@Nullable String text, Map<String, String> pool) {
        return text == null ? null : pool.computeIfAbsent(text, same -> text);
    }

    private JsonNode value(JsonNode payload, Field field) {
        return first(payload, requireNonNull(keys.get(field)));
    }

    private static String text(JsonNode payload, String key) {
        String text = at(payload, key).asText();
        if (!key.equals(LLAMA_INDEX)) {
            return text;
        }
        JsonNode node = Values.parse(text);
        return node.isObject()
                ? requireNonNullElse(Values.text(first(node, List.of("text", "text_resource.text"))), "")
                : text;
    }

    /** mem0 puts its caller's metadata beside the text, where it may have the name of another writer's text. */
    private static Optional<String> textKeyIn(JsonNode payload, List<String> keys) {
        if (keys.contains("data") && payload.has("hash") && payload.path("data").isTextual()) {
            return Optional.of("data");
        }
        return keys.stream().filter(key -> at(payload, key).isTextual()).findFirst();
    }

    private static Optional<String> keyIn(JsonNode payload, List<String> keys) {
        return keys.stream().filter(key -> isPresent(at(payload, key))).findFirst();
    }

    private static JsonNode first(JsonNode payload, List<String> keys) {
        for (String key : keys) {
            JsonNode value = at(payload, key);
            if (isPresent(value)) {
                return value;
            }
        }
        return MissingNode.getInstance();
    }

    /** The opposite of Qdrant's {@code is_empty}. */
    private static boolean isPresent(JsonNode value) {
        return !value.isMissingNode() && !value.isNull() && !(value.isArray() && value.isEmpty());
    }

    private static JsonNode at(JsonNode payload, String key) {
        int dot = key.indexOf('.');
        return dot < 0 ? payload.path(key) : at(payload.path(key.substring(0, dot)), key.substring(dot + 1));
    }
}
