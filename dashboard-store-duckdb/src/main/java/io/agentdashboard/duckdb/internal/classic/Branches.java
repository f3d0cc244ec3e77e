package io.agentdashboard.duckdb.internal.classic;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.Sandbox;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.perspt.RunReader;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.perspt.Text;
import io.agentdashboard.duckdb.internal.perspt.Wording;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads {@code provisional_branches}. Other tables name no branch, so their rows are matched by node and time. */
record Branches(Store store, String runId) implements RunReader.Changes {

    /** The rows of a table that were written for a branch's node, from its start until the node's next branch. */
    private static final String DURING = """
            WITH runs AS (
              SELECT branch_id, node_id, created_at AS since,
                     lead(created_at) OVER (PARTITION BY node_id ORDER BY id) AS till
              FROM {provisional_branches} WHERE session_id = $1 QUALIFY branch_id = $2)
            SELECT t.* FROM {%s} t JOIN runs USING (node_id)
            WHERE t.session_id = $1 AND %s AND coalesce(t.created_at >= since, true)
              AND coalesce(t.created_at < till, true)
            ORDER BY t.id DESC LIMIT 1
            """;

    static Sandbox.State state(Row branch) {
        return switch (branch.textOrEmpty("state")) {
            case "active", "sealed" -> Sandbox.State.ACTIVE;
            case "merged" -> Sandbox.State.MERGED;
            case "flushed" -> Sandbox.State.FLUSHED;
            default -> Sandbox.State.UNKNOWN;
        };
    }

    @Override
    public List<Sandbox> page(@Nullable String after, int limit) {
        String sql = """
                FROM {provisional_branches} WHERE session_id = $1 AND ($2 = '' OR id <
                  (SELECT min(id) FROM {provisional_branches} WHERE session_id = $1 AND branch_id = $2))
                ORDER BY id DESC LIMIT $3
                """;
        return store.query(sql, runId, requireNonNullElse(after, ""), limit).stream()
                .map(row -> sandbox(row, null, List.of()))
                .toList();
    }

    @Override
    public Optional<Sandbox> find(String id) {
        return store
                .query(
                        "FROM {provisional_branches} WHERE session_id = $1 AND branch_id = $2 ORDER BY id DESC"
                                + " LIMIT 1",
                        runId,
                        id)
                .stream()
                .findFirst()
                .map(row -> sandbox(row, reason(row, id), lineage(id)));
    }

    @Override
    public SandboxFiles files(String id) {
        Optional<Bundle> bundle = bundle(id);
        String note = bundle.map(stored -> stored.isReadable()
                        ? "Its folder is gone. These are its last changes, which is all that perspt keeps."
                        : "Its stored changes are " + (stored.tooLarge() ? "over 8 MiB" : "malformed")
                                + ", and cannot be shown.")
                .orElse("Its folder is gone, and perspt stored no changes for it.");
        return new SandboxFiles(
                SandboxFiles.Origin.STORE,
                bundle.map(Bundle::files).orElse(List.of()),
                bundle.map(Bundle::commands).orElse(List.of()),
                List.of(note));
    }

    @Override
    public Optional<FileVersions> file(String id, String path) {
        return bundle(id).flatMap(bundle -> bundle.file(path));
    }

    private Optional<Bundle> bundle(String id) {
        return during(id, "artifact_bundles", "true").map(Bundle::of);
    }

    private @Nullable String reason(Row branch, String id) {
        return switch (state(branch)) {
            case FLUSHED ->
                during(id, "escalation_reports", "true")
                        .map(row -> "It did not converge (" + Text.words(row.textOrEmpty("category")) + "); "
                                + Wording.action(Json.variant(Json.parse(row.text("action")))) + ".")
                        .or(() -> during(id, "sheaf_validations", "NOT passed")
                                .map(row -> Wording.failedSheafCheck(row.textOrEmpty("validator_class")) + ". "
                                        + Text.cut(row.textOrEmpty("evidence_summary"), Text.SHORT)))
                        .or(() -> flushedWithParent(id))
                        .orElse("No reason is recorded.");
            case UNKNOWN -> "Its state is stored as '" + branch.textOrEmpty("state") + "'.";
            default -> null;
        };
    }

    private Optional<String> flushedWithParent(String id) {
        return store.query("FROM {branch_flushes} WHERE session_id = $1 ORDER BY id DESC LIMIT 10000", runId).stream()
                .filter(row ->
                        Json.strings(Json.parse(row.text("flushed_branch_ids"))).contains(id))
                .map(row -> Text.cut(row.textOrEmpty("reason"), Text.SHORT))
                .findFirst();
    }

    /** Despite its name, {@code parent_branch_id} holds a node id. */
    private List<String> lineage(String id) {
        return store
                .query(
                        "SELECT DISTINCT parent_branch_id FROM {branch_lineage} WHERE child_branch_id = $1 ORDER"
                                + " BY 1 LIMIT 100",
                        id)
                .stream()
                .map(row -> row.textOrEmpty("parent_branch_id"))
                .toList();
    }

    private Optional<Row> during(String id, String table, String condition) {
        return store.query(DURING.formatted(table, condition), runId, id).stream()
                .findFirst();
    }

    private Sandbox sandbox(Row row, @Nullable String reason, List<String> buildsOn) {
        return new Sandbox(
                row.textOrEmpty("branch_id"),
                row.text("node_id"),
                state(row),
                reason,
                store.clock().instant(runId, row.whole("created_at")),
                buildsOn);
    }
}
