package io.agentdashboard.duckdb.internal.classic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallSummary;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.duckdb.internal.perspt.RowIds;
import io.agentdashboard.duckdb.internal.perspt.RunReader;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code llm_requests}. Its texts are most of a database, so they are touched only for the rows in hand. With
 * {@code --log-llm}, v0.5.8 writes each call twice: once without its text, then once with.
 */
record ClassicCalls(Store store, String runId) implements RunReader.Calls {

    private static final int MAX_GROUPS = 500;
    private static final int NEARBY = 4;

    /** A longer session is searched for double rows only if there is one among this many at either end. */
    private static final int PROBED_ROWS = 500;

    /** 0 means that a value was not reported. */
    private static final String COLUMNS = """
            id, "timestamp", model, node_id,
            CASE WHEN tokens_in > 0 THEN tokens_in END AS tokens_in,
            CASE WHEN tokens_out > 0 THEN tokens_out END AS tokens_out,
            CASE WHEN latency_ms > 0 THEN latency_ms END AS latency_ms
            """;

    private static final String HAS_TEXT = "coalesce(prompt <> '' OR response <> '', false)";
    private static final String IS_DOUBLE =
            """
            coalesce(NOT %1$s AND lead(%1$s) OVER (ORDER BY id)
              AND lead(%2$s) OVER (ORDER BY id) IS NOT DISTINCT FROM %2$s, false)
            """.formatted(HAS_TEXT, "concat_ws(' ', model, node_id, tokens_in, tokens_out, latency_ms)");

    private static final String SUMMARY = """
            SELECT grouping(model) AS is_total, model, count(*) AS calls,
                   count(*) FILTER (tokens_in > 0 OR tokens_out > 0) AS with_tokens,
                   sum(tokens_in)::BIGINT AS tokens_in, sum(tokens_out)::BIGINT AS tokens_out,
                   sum(latency_ms)::BIGINT AS total, round(avg(latency_ms)) AS mean,
                   quantile_disc(latency_ms, 0.95) AS p95
            FROM (%s) GROUP BY GROUPING SETS ((), (model)) ORDER BY is_total DESC, calls DESC, model LIMIT %d
            """;

    @Override
    public List<ModelCall> page(CallFilter filter, @Nullable String after, int limit) {
        long bound = RowIds.bound(after);
        boolean doubles = hasDoubles(filter);
        // A pair is recognised from its second row, so the row that the page before ended with is read again.
        long wanted = doubles ? 2L * limit + 2 : limit + 1L;
        // Most pages lie just below their cursor. Looking there first keeps an export from sorting the rest each time.
        Row range = after == null ? null : newest(filter, wanted, Math.max(bound, 0) - NEARBY * wanted, bound);
        if (range == null || requireNonNull(range.whole("found")) < wanted) {
            range = newest(filter, wanted, Long.MIN_VALUE + 1, bound);
        }
        if (range.whole("low") == null) {
            return List.of();
        }
        String rows =
                rows(where(filter) + " AND id BETWEEN " + range.whole("low") + " AND " + range.whole("high"), doubles);
        return query("FROM (" + rows + ") WHERE id < " + bound + " ORDER BY id DESC LIMIT " + limit, filter).stream()
                .map(this::call)
                .toList();
    }

    @Override
    public CallSummary summary(CallFilter filter) {
        boolean doubles = hasDoubles(filter);
        List<CallSummary.Usage> usage =
                query(SUMMARY.formatted(rows(where(filter), doubles), MAX_GROUPS + 1), filter).stream()
                        .map(ClassicCalls::usage)
                        .toList();
        List<String> nodes = store
                .remember(
                        snapshot -> snapshot.query(
                                "SELECT node_id FROM {llm_requests} WHERE session_id = $1 AND node_id <> '' GROUP BY"
                                        + " node_id ORDER BY min(id) LIMIT " + MAX_GROUPS,
                                runId),
                        "call nodes",
                        runId)
                .stream()
                .map(row -> row.textOrEmpty("node_id"))
                .toList();
        List<String> notes = new ArrayList<>();
        if (doubles) {
            notes.add("perspt v0.5.8 wrote each of these calls twice. They are counted once.");
        }
        if (usage.get(0).calls() == 0 && filter.equals(CallFilter.all(runId))) {
            notes.add("Up to v0.5.7, perspt records model calls only when it is run with --log-llm.");
        }
        return new CallSummary(
                usage.get(0),
                usage.subList(1, usage.size()),
                nodes,
                notes,
                "Run the agent with --log-llm to record prompts and responses.");
    }

    @Override
    public Optional<ModelCall> find(String id) {
        return one(COLUMNS, id).map(this::call);
    }

    @Override
    public Optional<CallText> text(String id, CallText.Part part, int maxCharacters) {
        String column = part == CallText.Part.PROMPT ? "prompt" : "response";
        return one("left(%s, %d) AS text, length(%1$s) AS length".formatted(column, maxCharacters), id)
                .filter(row -> row.text("text") != null)
                .map(row -> new CallText(row.textOrEmpty("text"), requireNonNull(row.whole("length"))));
    }

    private Row newest(CallFilter filter, long count, long lowest, long highest) {
        String ids = "SELECT id FROM {llm_requests} WHERE " + where(filter) + " AND id BETWEEN " + lowest + " AND "
                + highest + " ORDER BY id DESC LIMIT " + count;
        return query("SELECT min(id) AS low, max(id) AS high, count(*) AS found FROM (" + ids + ")", filter)
                .get(0);
    }

    private Optional<Row> one(String columns, String id) {
        return RowIds.parse(id)
                .flatMap(number -> store
                        .query(
                                "SELECT " + columns + " FROM {llm_requests} WHERE session_id = $1 AND id = " + number,
                                runId)
                        .stream()
                        .findFirst());
    }

    /** A search finds only rows with text, so it meets no double. */
    private boolean hasDoubles(CallFilter filter) {
        return filter.text().isEmpty()
                && store.remember(snapshot -> new ClassicCalls(snapshot, runId).probe(), "double calls", runId);
    }

    private boolean probe() {
        String sql = "SELECT list_max(min(id, %d)) AS head, list_min(max(id, %1$d)) AS tail FROM"
                + " {llm_requests} WHERE session_id = $1";
        Row ends = store.query(sql.formatted(PROBED_ROWS), runId).get(0);
        Long head = ends.whole("head");
        Long tail = ends.whole("tail");
        if (head == null || tail == null) {
            return false;
        }
        return (tail <= head ? Stream.of("true") : Stream.of("id <= " + head, "id >= " + tail))
                .anyMatch(range -> !store.query(
                                "SELECT id FROM {llm_requests} WHERE session_id = $1 AND " + range + " QUALIFY "
                                        + IS_DOUBLE + " LIMIT 1",
                                runId)
                        .isEmpty());
    }

    private static String rows(String where, boolean doubles) {
        return "SELECT " + COLUMNS + " FROM {llm_requests} WHERE " + where
                + (doubles ? " QUALIFY NOT " + IS_DOUBLE : "");
    }

    private static String where(CallFilter filter) {
        return "session_id = $1 AND ($2 = '' OR model = $2) AND ($3 = '' OR node_id = $3) AND "
                + (filter.text().isEmpty()
                        ? "$4 = ''"
                        : "(contains(lower(prompt), lower($4)) OR contains(lower(response), lower($4)))");
    }

    private List<Row> query(String sql, CallFilter filter) {
        return store.query(
                sql,
                runId,
                requireNonNullElse(filter.model(), ""),
                requireNonNullElse(filter.nodeId(), ""),
                filter.text());
    }

    private ModelCall call(Row row) {
        return new ModelCall(
                row.textOrEmpty("id"),
                store.clock().instant(runId, row.whole("timestamp")),
                row.text("model"),
                row.text("node_id"),
                null,
                null,
                row.whole("tokens_in"),
                row.whole("tokens_out"),
                row.whole("latency_ms"));
    }

    private static CallSummary.Usage usage(Row row) {
        return new CallSummary.Usage(
                row.text("model"),
                requireNonNull(row.whole("calls")),
                requireNonNull(row.whole("with_tokens")),
                row.whole("tokens_in"),
                row.whole("tokens_out"),
                row.whole("total"),
                row.whole("mean"),
                row.whole("p95"));
    }
}
