package io.agentdashboard.duckdb.internal.classic;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.sandbox.SandboxFiles.Change;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@code bundle_json}: the operations on files, and the commands, that a model proposed at one time. */
record Bundle(JsonNode json, boolean tooLarge) {

    static Bundle of(Row row) {
        return new Bundle(Json.parse(row.text("bundle_json")), row.isTooLarge("bundle_json"));
    }

    boolean isReadable() {
        return json.path("artifacts").isArray();
    }

    List<SandboxFiles.Entry> files() {
        List<SandboxFiles.Entry> files = new ArrayList<>();
        operations()
                .forEach((path, operations) -> files.add(new SandboxFiles.Entry(
                        path,
                        change(operations.get(operations.size() - 1)),
                        operations.stream()
                                .map(operation -> Json.text(operation.path("from")))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null))));
        return files;
    }

    List<String> commands() {
        return Json.strings(json.path("commands"));
    }

    /** A file that ends up patched is given as one patch, with every operation on it in order. */
    Optional<FileVersions> file(String path) {
        return Optional.ofNullable(operations().get(path)).map(operations -> {
            JsonNode last = operations.get(operations.size() - 1);
            return last.path("patch").isTextual()
                    ? new FileVersions(
                            null,
                            null,
                            content(operations.stream().map(Bundle::hunks).collect(Collectors.joining())))
                    : new FileVersions(
                            null,
                            last.path("content").isTextual()
                                    ? content(last.path("content").asText())
                                    : null,
                            null);
        });
    }

    private Map<String, List<JsonNode>> operations() {
        Map<String, List<JsonNode>> operations = new LinkedHashMap<>();
        for (JsonNode operation : json.path("artifacts")) {
            String path = Json.text(operation.has("to") ? operation.path("to") : operation.path("path"));
            if (path != null) {
                operations.computeIfAbsent(path, key -> new ArrayList<>()).add(operation);
            }
        }
        return operations;
    }

    private static String hunks(JsonNode operation) {
        String patch = operation.path("patch").asText("");
        Stream<String> lines = operation.has("content")
                ? Stream.concat(
                        Stream.of("@@ -0,0 +1 @@"),
                        operation.path("content").asText().lines().map(line -> "+" + line))
                : patch.substring(patch.startsWith("@@") ? 0 : patch.indexOf("\n@@") + 1)
                        .lines();
        return lines.map(line -> line + "\n").collect(Collectors.joining());
    }

    private static Change change(JsonNode operation) {
        return switch (operation.path("operation").asText()) {
            case "diff" -> Change.MODIFIED;
            case "delete" -> Change.DELETED;
            case "move" -> Change.MOVED;
            default -> Change.WRITTEN;
        };
    }

    private static FileVersions.Content content(String text) {
        return FileVersions.Content.of(text.getBytes(UTF_8));
    }
}
