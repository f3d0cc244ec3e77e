package io.agentdashboard.it;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Seeded damage to JSON: mostly a value of the wrong kind or size in its place, and sometimes broken text. */
final class Damage {

    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "0",
            "-1",
            "1.5",
            "1e999",
            "-1e999",
            "2147483648",
            "9223372036854775807",
            "-9223372036854775808",
            "123456789012345678901234567890",
            "\"\"",
            "\" \"",
            "\"-1\"",
            "\"NaN\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"..\"",
            "\"/\"",
            "\"a\\nb\"",
            "\"%s{}$1\\\\\"",
            "\"9999-12-31T23:59:59-18:00\"",
            "\"0000-01-01T00:00:00+18:00\"",
            "\"@@ -x +9999999999 @@\"",
            "\"eventloom://main/events/99999999999999999999#zz\"",
            "\"eventloom://main/events/0\"",
            "\"eventloom://%/events/1#\"",
            "\"" + "long ".repeat(1000) + "\"",
            "[]",
            "{}",
            "[null]",
            "[[]]",
            "[{}]",
            "[\"\",\"\"]",
            "{\"\":null}",
            "[".repeat(400) + "]".repeat(400));

    private final Random random;

    Damage(long seed) {
        random = new Random(seed);
    }

    /** Text that is no JSON object or array is left as it is. */
    String to(String json) {
        if (!json.startsWith("{") && !json.startsWith("[")) {
            return json;
        }
        if (random.nextInt(12) == 0) {
            int at = random.nextInt(json.length());
            return json.substring(0, at)
                    + (random.nextBoolean() ? "" : (char) (32 + random.nextInt(95)) + json.substring(at + 1));
        }
        try {
            JsonNode root = Launched.JSON.readTree(json);
            List<Consumer<JsonNode>> places = new ArrayList<>();
            List<JsonNode> values = new ArrayList<>();
            collect(root, places, values);
            for (int count = places.isEmpty() ? 0 : random.nextInt(4); count > 0; count--) {
                any(places)
                        .accept(
                                random.nextInt(4) == 0
                                        ? any(values).deepCopy()
                                        : JsonNodeFactory.instance.rawValueNode(new RawValue(any(VALUES))));
            }
            return root.toString();
        } catch (JsonProcessingException prose) {
            return json;
        }
    }

    private static void collect(JsonNode json, List<Consumer<JsonNode>> places, List<JsonNode> values) {
        values.add(json);
        json.fieldNames().forEachRemaining(name -> places.add(value -> ((ObjectNode) json).set(name, value)));
        IntStream.range(0, json.isArray() ? json.size() : 0)
                .forEach(i -> places.add(value -> ((ArrayNode) json).set(i, value)));
        json.forEach(child -> collect(child, places, values));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
