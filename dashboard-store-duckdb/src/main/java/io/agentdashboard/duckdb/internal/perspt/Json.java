package io.agentdashboard.duckdb.internal.perspt;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads JSON columns. An empty or malformed one reads as missing, so that one bad cell costs only itself. */
public final class Json {

    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    public static JsonNode parse(@Nullable String text) {
        try {
            return text == null ? MissingNode.getInstance() : MAPPER.readTree(text);
        } catch (JsonProcessingException malformed) {
            return MissingNode.getInstance();
        }
    }

    public static @Nullable String text(JsonNode node) {
        return node.isTextual() && !node.textValue().isEmpty() ? node.textValue() : null;
    }

    public static List<String> strings(JsonNode array) {
        return elements(array).map(Json::text).filter(Objects::nonNull).toList();
    }

    /** The variant of a serialised Rust enum: the one key of an object, or the text itself. Empty if neither. */
    public static String variant(JsonNode node) {
        return node.isObject() && !node.isEmpty() ? node.fieldNames().next() : requireNonNullElse(text(node), "");
    }

    /** The elements of an array; none if it is anything else. */
    public static Stream<JsonNode> elements(JsonNode array) {
        return array.isArray() ? StreamSupport.stream(array.spliterator(), false) : Stream.empty();
    }

    public static @Nullable String number(JsonNode node) {
        return node.isNumber() ? Text.number(node.asDouble()) : null;
    }

    /** Any value as short text, without JSON's punctuation. Empty if it is missing or null. */
    public static String plain(JsonNode node) {
        String text = node.isContainerNode()
                ? StreamSupport.stream(node.spliterator(), false)
                        .map(Json::plain)
                        .collect(Collectors.joining(", "))
                : requireNonNullElse(number(node), node.asText(""));
        return Text.cut(text, Text.SHORT);
    }
}
