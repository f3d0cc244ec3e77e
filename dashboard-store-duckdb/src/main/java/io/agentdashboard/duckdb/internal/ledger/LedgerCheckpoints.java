package io.agentdashboard.duckdb.internal.ledger;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.Sandbox;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.sandbox.SandboxFiles.Change;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.perspt.RunReader;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.perspt.Text;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Saved candidates as sandboxes. Each names both versions of its files, so no folder is needed for a diff. */
record LedgerCheckpoints(Store store, Map<String, Ledger.Checkpoint> checkpoints) implements RunReader.Changes {

    private static final String BEFORE = "source_preimage_artifact";
    private static final String AFTER = "content_artifact";

    @Override
    public List<Sandbox> page(@Nullable String after, int limit) {
        Stream<Ledger.Checkpoint> all = LedgerRun.newestFirst(List.copyOf(checkpoints.values()));
        return (after == null
                        ? all
                        : all.dropWhile(checkpoint -> !checkpoint.id().equals(after))
                                .skip(1))
                .limit(limit)
                .map(LedgerCheckpoints::sandbox)
                .toList();
    }

    @Override
    public Optional<Sandbox> find(String id) {
        return Optional.ofNullable(checkpoints.get(id)).map(LedgerCheckpoints::sandbox);
    }

    @Override
    public SandboxFiles files(String id) {
        return new SandboxFiles(
                SandboxFiles.Origin.STORE,
                stored(id)
                        .map(file -> new SandboxFiles.Entry(file.path("path").asText(), change(file), null))
                        .toList(),
                List.of(),
                List.of());
    }

    @Override
    public Optional<FileVersions> file(String id, String path) {
        return stored(id)
                .filter(file -> file.path("path").asText().equals(path))
                .findFirst()
                .map(file -> new FileVersions(artifact(file.path(BEFORE)), artifact(file.path(AFTER)), null));
    }

    private Stream<JsonNode> stored(String id) {
        return Stream.ofNullable(checkpoints.get(id)).flatMap(checkpoint -> Json.elements(checkpoint.files()));
    }

    private FileVersions.@Nullable Content artifact(JsonNode hash) {
        String sql = "SELECT octet_length(content) AS size, CASE WHEN octet_length(content) <= $2 THEN"
                + " to_base64(content) END AS bytes FROM {psp9_artifacts} WHERE content_hash = $1 LIMIT 1";
        return store.query(sql, hash.asText(""), FileVersions.MAX_BYTES).stream()
                .findFirst()
                .map(row -> {
                    long size = requireNonNullElse(row.whole("size"), 0L);
                    return size > FileVersions.MAX_BYTES
                            ? new FileVersions.Content(size, null)
                            : FileVersions.Content.of(Base64.getDecoder().decode(row.textOrEmpty("bytes")));
                })
                .orElse(null);
    }

    private static Change change(JsonNode file) {
        if (!file.hasNonNull(AFTER)) {
            return Change.DELETED;
        }
        if (!file.hasNonNull(BEFORE)) {
            return Change.NEW;
        }
        return file.path(BEFORE).equals(file.path(AFTER)) ? Change.IDENTICAL : Change.MODIFIED;
    }

    private static Sandbox sandbox(Ledger.Checkpoint checkpoint) {
        JsonNode turns = checkpoint.control().path("remaining_turns");
        JsonNode rejections = checkpoint.control().path("remaining_rejection_budget");
        String left = turns.isNumber() && rejections.isNumber()
                ? "It had " + Text.count(turns.asLong(), "turn") + " and "
                        + Text.count(rejections.asLong(), "rejection") + " left."
                : null;
        return new Sandbox(checkpoint.id(), checkpoint.nodeId(), Sandbox.State.CHECKPOINT, left, null, List.of());
    }
}
