package io.agentdashboard.duckdb.internal.classic;

import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Charter;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.perspt.Text;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a run's charter and budget. */
final class Limits {

    private final Store store;

    Limits(Store store) {
        this.store = store;
    }

    Optional<Charter> charter(String runId) {
        return store.remember(snapshot -> readCharter(snapshot, runId), "charter", runId);
    }

    private static Optional<Charter> readCharter(Store store, String runId) {
        return store
                .query("FROM {feature_charters} WHERE session_id = $1 ORDER BY created_at DESC LIMIT 1", runId)
                .stream()
                .findFirst()
                .map(row -> new Charter(
                        Text.cut(row.textOrEmpty("scope_description"), Text.LONG),
                        row.integer("max_modules"),
                        row.integer("max_files"),
                        row.integer("max_revisions"),
                        row.text("language_constraint")));
    }

    Optional<Budget> budget(String runId) {
        return store.query("FROM {budget_envelopes} WHERE session_id = $1 LIMIT 1", runId).stream()
                .findFirst()
                .map(row -> new Budget(
                        new Budget.Allowance(row.integer("steps_used"), row.integer("max_steps")),
                        new Budget.Allowance(dollars(row, "cost_used_usd"), dollars(row, "max_cost_usd")),
                        revisions(row, charter(runId))));
    }

    /** perspt never counts revisions, so its 0 means "not counted"; the limit is in the charter. */
    private static Budget.Allowance revisions(Row row, Optional<Charter> charter) {
        Integer used = row.integer("revisions_used");
        Integer limit = row.integer("max_revisions");
        return new Budget.Allowance(
                used == null || used == 0 ? null : used,
                limit != null ? limit : charter.map(Charter::maxRevisions).orElse(null));
    }

    /** Rounds away the noise of summing binary fractions. */
    private static @Nullable Double dollars(Row row, String column) {
        double value = row.real(column);
        return Double.isFinite(value) ? Math.rint(value * 1e9) / 1e9 : null;
    }
}
