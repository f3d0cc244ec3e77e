package io.agentdashboard.duckdb.internal.classic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.decision.Decision.Kind;
import io.agentdashboard.duckdb.internal.perspt.RowIds;
import io.agentdashboard.duckdb.internal.perspt.RunReader;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pages through the tables that hold decisions, one for each kind. */
record ClassicDecisions(Store store, String runId) implements RunReader.Decisions {

    /** A table or subquery, and how one of its rows reads. */
    private record Origin(String rows, Function<Row, Decision.Builder> wording) {}

    /** A repair's effect is the node's next energy reading. */
    private static final String REPAIRS = """
            (SELECT f.*, e.v_total AS next_energy
             FROM (FROM {repair_footprints} WHERE session_id = $1) f
             ASOF LEFT JOIN (FROM {energy_history} WHERE session_id = $1) e
               ON f.node_id = e.node_id AND f.created_at <= e."timestamp")
            """;

    private static final Map<Kind, Origin> ORIGINS = new EnumMap<>(Map.of(
            Kind.ESCALATION, new Origin("{escalation_reports}", DecisionRows::escalation),
            Kind.REWRITE, new Origin("{rewrite_records}", DecisionRows::rewrite),
            Kind.PLAN,
                    new Origin("(SELECT *, sequence AS id, '' AS node_id FROM {plan_revisions})", DecisionRows::plan),
            Kind.VERIFICATION, new Origin("{verification_results}", DecisionRows::verification),
            Kind.SHEAF_VALIDATION, new Origin("{sheaf_validations}", DecisionRows::sheafValidation),
            Kind.CORRECTION, new Origin("{correction_attempts}", DecisionRows::correction),
            Kind.REPAIR, new Origin("{repair_footprints}", DecisionRows::repair),
            Kind.APPROVAL, new Origin("{review_outcomes}", DecisionRows::review),
            Kind.CONTEXT, new Origin("{context_provenance}", DecisionRows::context),
            Kind.DIGEST, new Origin("{structural_digests}", DecisionRows::digest)));

    private static final String WHERE = " WHERE session_id = $1 AND ($2 = '' OR node_id = $2)";

    @Override
    public Map<Kind, Long> counts(@Nullable String nodeId) {
        String sql = ORIGINS.entrySet().stream()
                .map(entry -> "SELECT '" + entry.getKey() + "' AS kind, count(*) AS n FROM "
                        + entry.getValue().rows() + WHERE)
                .collect(Collectors.joining(" UNION ALL "));
        return store.query(sql, runId, requireNonNullElse(nodeId, "")).stream()
                .collect(Collectors.toMap(
                        row -> Kind.valueOf(row.textOrEmpty("kind")), row -> requireNonNull(row.whole("n"))));
    }

    @Override
    public List<Decision> page(Kind kind, @Nullable String nodeId, @Nullable String after, int limit) {
        Origin origin = ORIGINS.get(kind);
        if (origin == null) {
            return List.of();
        }
        String sql = "FROM " + (kind == Kind.REPAIR ? REPAIRS : origin.rows()) + WHERE
                + " AND id < $3 ORDER BY id DESC LIMIT $4";
        return store.query(sql, runId, requireNonNullElse(nodeId, ""), RowIds.bound(after), limit).stream()
                .map(row -> origin.wording()
                        .apply(row)
                        .nodeId(row.text("node_id"))
                        .at(time(kind, row.whole("created_at")))
                        .build())
                .toList();
    }

    /** Corrections alone are stamped in Unix seconds. */
    private @Nullable Instant time(Kind kind, @Nullable Long stored) {
        if (kind != Kind.CORRECTION) {
            return store.clock().instant(runId, stored);
        }
        return stored == null || stored <= 0 || stored > Instant.MAX.getEpochSecond() / 1_000_000
                ? null
                : Instant.ofEpochSecond(stored);
    }
}
