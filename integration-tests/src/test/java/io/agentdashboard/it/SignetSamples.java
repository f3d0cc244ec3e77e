package io.agentdashboard.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.agentdashboard.rest.internal.Values;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * What a daemon answers, by path: captured from a real one, or written for these tests in the shapes of later versions.
 *
 * @param forgotten the ids of the listed memories that are forgotten, which no answer marks
 * @param changed the id of a memory with a history
 * @param task the id of a task with a stream
 */
record SignetSamples(Map<String, Canned> answers, Set<String> forgotten, String changed, String task) {

    /** It is in both sets' connector settings. */
    static final String DUMMY_TOKEN = "EXAMPLE-NOT-A-REAL-TOKEN";

    record Canned(int status, String body, Map<String, String> headers) {

        static Canned of(int status, Object body) {
            return new Canned(status, body.toString(), Map.of());
        }
    }

    static SignetSamples own() throws IOException {
        Map<String, Canned> answers = new ConcurrentHashMap<>();
        try (InputStream in = SignetSamples.class.getResourceAsStream("/signet-own.json")) {
            Launched.JSON
                    .readTree(in)
                    .properties()
                    .forEach(route -> answers.put(route.getKey(), Canned.of(200, route.getValue())));
        }
        return new SignetSamples(answers, new HashSet<>(Set.of("m-3")), "m-2", "t-1");
    }

    /** The first ordinary capture of each path. */
    static SignetSamples captured() throws IOException {
        Map<String, Canned> answers = new ConcurrentHashMap<>();
        for (JsonNode entry : index()) {
            if (!entry.get("name").asText().matches("error-.*|.*-empty|memory-similar-404")) {
                answers.putIfAbsent(entry.get("path").asText().split("\\?")[0], answer(entry));
            }
        }
        SignetSamples samples = new SignetSamples(
                answers,
                new HashSet<>(),
                "b562f673-d648-4a2e-9695-9e54a0b22206",
                "b26525e1-409c-4af0-b7d4-fe440f57f8f1");
        // One was forgotten by hand, and one went with its document.
        samples.rows().stream()
                .filter(row -> row.get("id").asText().startsWith("d3b8e6cb")
                        || row.get("content").asText().contains("quinces cost"))
                .forEach(row -> samples.forgotten.add(row.get("id").asText()));
        return samples;
    }

    /** One capture, by its name. */
    static Canned capture(String name) throws IOException {
        return answer(index().findParents("name").stream()
                .filter(entry -> entry.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow());
    }

    JsonNode json(String path) {
        return Values.parse(answers.get(path).body());
    }

    List<JsonNode> rows() {
        return Values.items(json("/api/memories").path("memories"));
    }

    List<JsonNode> liveRows() {
        return rows().stream()
                .filter(row -> !forgotten.contains(row.get("id").asText()))
                .toList();
    }

    void edit(String path, Consumer<ObjectNode> change) {
        ObjectNode body = (ObjectNode) json(path);
        change.accept(body);
        answers.put(path, Canned.of(200, body));
    }

    private static Canned answer(JsonNode entry) throws IOException {
        Map<String, String> headers = new HashMap<>();
        entry.path("headers")
                .properties()
                .forEach(
                        header -> headers.put(header.getKey(), header.getValue().asText()));
        return new Canned(
                entry.get("status").asInt(),
                entry.has("file")
                        ? Files.readString(folder().resolve(entry.get("file").asText()))
                        : entry.get("text").asText(),
                headers);
    }

    private static JsonNode index() throws IOException {
        return Launched.JSON.readTree(folder().resolve("index.json").toFile());
    }

    private static Path folder() {
        Path folder = Path.of(System.getProperty("samples"), "signet");
        assumeTrue(Files.isDirectory(folder), "The captured samples are not at " + folder);
        return folder;
    }
}
