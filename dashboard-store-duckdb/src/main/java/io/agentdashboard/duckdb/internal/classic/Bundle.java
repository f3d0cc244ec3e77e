package io.agentdashboard.duckdb.internal.classic;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.sandbox.SandboxFiles.Change;
import io.agentdashboard.duckdb.internal.perspt.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@code bundle_json}: the operations on files, and the commands, that a model proposed at one time. */
record Bundle(JsonNode json) {

    static Bundle parse(@Nullable String text) {
        return new Bundle(Json.parse(text));
    }

    boolean isReadable() {
        return json.path("artifacts").isArray();
    }

    List<SandboxFiles.Entry> files() {
        return operations().entrySet().stream()
                .map(entry -> new SandboxFiles.Entry(
                        entry.getKey(),
                        change(entry.getValue()),
                        Json.text(entry.getValue().path("from"))))
                .toList();
    }

    List<String> commands() {
        return Json.strings(json.path("commands"));
    }

    Optional<FileVersions> file(String path) {
        return Optional.ofNullable(operations().get(path))
                .map(operation ->
                        new FileVersions(null, content(operation.path("content")), content(operation.path("patch"))));
    }

    /** The last operation on each path. */
    private Map<String, JsonNode> operations() {
        Map<String, JsonNode> operations = new LinkedHashMap<>();
        for (JsonNode operation : json.path("artifacts")) {
            String path = Json.text(operation.has("to") ? operation.path("to") : operation.path("path"));
            if (path != null) {
                operations.put(path, operation);
            }
        }
        return operations;
    }

    private static Change change(JsonNode operation) {
        return switch (operation.path("operation").asText()) {
            case "diff" -> Change.MODIFIED;
            case "delete" -> Change.DELETED;
            case "move" -> Change.MOVED;
            default -> Change.WRITTEN;
        };
    }

    private static FileVersions.@Nullable Content content(JsonNode text) {
        return text.isTextual() ? FileVersions.Content.of(text.textValue().getBytes(UTF_8)) : null;
    }
}
