package io.agentdashboard.duckdb.internal.perspt;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON columns. An empty or malformed one reads as missing, so that one bad cell costs only itself. */
final class Json {

    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    static JsonNode parse(@Nullable String text) {
        try {
            return text == null ? MissingNode.getInstance() : MAPPER.readTree(text);
        } catch (JsonProcessingException malformed) {
            return MissingNode.getInstance();
        }
    }

    static @Nullable String text(JsonNode node) {
        return node.isTextual() && !node.textValue().isEmpty() ? node.textValue() : null;
    }

    static List<String> strings(JsonNode array) {
        List<String> strings = new ArrayList<>();
        for (JsonNode element : array) {
            String text = text(element);
            if (text != null) {
                strings.add(text);
            }
        }
        return strings;
    }

    /** The variant of a serialised Rust enum: the one key of an object, or the text itself. Empty if neither. */
    static String variant(JsonNode node) {
        return node.isObject() && !node.isEmpty() ? node.fieldNames().next() : requireNonNullElse(text(node), "");
    }
}
