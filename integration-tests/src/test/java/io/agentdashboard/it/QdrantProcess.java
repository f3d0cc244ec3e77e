package io.agentdashboard.it;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.qdrant.QdrantSource;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A real Qdrant on loopback with telemetry off. The dashboard gets its read-only key; this class writes with the
 * other.
 */
final class QdrantProcess implements AutoCloseable {

    static final String READ_KEY = "read-only-s3cret";

    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final String url;
    private final ProcessBuilder command;
    private Process process;

    QdrantProcess(Path home) throws IOException {
        int port = Tools.freePort();
        url = "http://127.0.0.1:" + port;
        command = new ProcessBuilder(Tools.server("qdrant").toString())
                .directory(Files.createDirectories(home).toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("qdrant.log").toFile());
        command.environment()
                .putAll(Map.of(
                        "QDRANT__SERVICE__HOST",
                        "127.0.0.1",
                        "QDRANT__SERVICE__HTTP_PORT",
                        "" + port,
                        "QDRANT__SERVICE__GRPC_PORT",
                        "" + Tools.freePort(),
                        "QDRANT__TELEMETRY_DISABLED",
                        "true",
                        "QDRANT__SERVICE__API_KEY",
                        "writer",
                        "QDRANT__SERVICE__READ_ONLY_API_KEY",
                        READ_KEY));
        start();
    }

    /** With whatever it held before. */
    void start() throws IOException {
        process = command.start();
        Tools.soon().until(() -> send("GET", "/collections", Map.of()).has("collections"));
    }

    QdrantSource.Builder source() {
        return QdrantSource.builder(url).apiKey(READ_KEY);
    }

    /** With one unnamed vector. */
    void create(String collection, int size, String distance) {
        send("PUT", "/collections/" + collection, Map.of("vectors", Map.of("size", size, "distance", distance)));
    }

    void put(String collection, List<Map<String, Object>> points) {
        send("PUT", "/collections/" + collection + "/points?wait=true", Map.of("points", points));
    }

    /** Each field is a key, a colon and a kind of index. */
    void index(String collection, String... fields) {
        for (String field : fields) {
            String[] parts = field.split(":");
            send(
                    "PUT",
                    "/collections/" + collection + "/index?wait=true",
                    Map.of("field_name", parts[0], "field_schema", parts[1]));
        }
    }

    void strict(String collection, String settings) {
        send(
                "PATCH",
                "/collections/" + collection,
                Map.of("strict_mode_config", json("{'enabled': true, " + settings + "}")));
    }

    void clear() {
        send("GET", "/collections", Map.of())
                .findValuesAsText("name")
                .forEach(name -> send("DELETE", "/collections/" + name, Map.of()));
    }

    static Map<String, Object> point(Object id, Object vector, Object payload) {
        return Map.of("id", id, "vector", vector, "payload", payload instanceof String text ? json(text) : payload);
    }

    /** Written with single quotes for double ones. */
    static JsonNode json(String text) {
        try {
            return Launched.JSON.readTree(text.replace('\'', '"'));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    JsonNode send(String method, String path, Object body) {
        return exchange(method, path, body).path("result");
    }

    JsonNode exchange(String method, String path, Object body) {
        try {
            HttpResponse<String> response = CLIENT.send(
                    HttpRequest.newBuilder(URI.create(url + path))
                            .headers("api-key", "writer", "Content-Type", "application/json")
                            .method(
                                    method,
                                    method.matches("GET|DELETE")
                                            ? HttpRequest.BodyPublishers.noBody()
                                            : HttpRequest.BodyPublishers.ofByteArray(
                                                    Launched.JSON.writeValueAsBytes(body)))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() != 200) {
                throw new IllegalStateException(response.body());
            }
            return Launched.JSON.readTree(response.body());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    void signal(String name) throws IOException {
        Tools.signal(process, name);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
