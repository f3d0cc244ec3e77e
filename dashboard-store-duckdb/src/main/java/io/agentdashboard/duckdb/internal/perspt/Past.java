package io.agentdashboard.duckdb.internal.perspt;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.run.ReplaySource;
import io.agentdashboard.duckdb.internal.sql.Table;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The tables as they stood at a moment. perspt only appends, so that is mostly their older rows; the three tables that
 * it updates are put back as far as they can be. Thread-safe.
 */
public final class Past {

    /** Rows that follow one another more closely than this are one step of the agent's. */
    private static final long SETTLED_MICROS = 400_000;

    private static final int MAX_MOMENTS = 5000;
    private static final String MOMENTS = """
            SELECT moment FROM (SELECT DISTINCT moment FROM (%s) WHERE session_id = $1 AND moment IS NOT NULL)
            QUALIFY coalesce(lead(moment) OVER (ORDER BY moment) - moment > %d, true) ORDER BY moment
            """.formatted(
            Stream.of(
                            "sessions.created_at",
                            "sessions.updated_at",
                            "plan_revisions.created_at",
                            "task_graph_edges.created_at",
                            "provisional_branches.created_at",
                            "provisional_branches.updated_at",
                            "energy_history.timestamp",
                            "llm_requests.timestamp",
                            "srbn_step_records.created_at",
                            "review_outcomes.created_at",
                            "node_states.created_at",
                            "sheaf_validations.created_at",
                            "escalation_reports.created_at",
                            "rewrite_records.created_at")
                    .map(column -> column.replaceFirst("(.*)\\.(.*)", "SELECT session_id, \"$2\" AS moment FROM {$1}"))
                    .collect(Collectors.joining(" UNION ALL ")),
            SETTLED_MICROS);

    private final ReplaySource.Moment moment;
    private final long wall;

    /** Kept apart from the snapshot's answers, which playing a run would otherwise push out. */
    private final Map<List<?>, Object> answers = new ConcurrentHashMap<>();

    public Past(Store present, String runId, ReplaySource.Moment moment) {
        this.moment = moment;
        this.wall = moment.at() == null ? Long.MIN_VALUE : present.clock().wall(runId, moment.at());
    }

    public static List<ReplaySource.Moment> moments(Store store, Sessions.Session session) {
        String id = session.run().id();
        if (session.ledger()) {
            Long last = store.query("SELECT max(sequence) AS last FROM {psp9_ledger_events} WHERE session_id = $1", id)
                    .get(0)
                    .whole("last");
            return last == null ? List.of() : thinned(Math.max(0, last) + 1, ReplaySource.Moment::of);
        }
        // A change of the clocks can put wall times out of order.
        List<Instant> times = store.query(MOMENTS, id).stream()
                .map(row -> requireNonNull(store.clock().instant(id, row.whole("moment"))))
                .distinct()
                .sorted()
                .toList();
        return thinned(times.size(), index -> ReplaySource.Moment.of(times.get((int) index)));
    }

    /** A table's subquery, as it would have been then. */
    String rewind(Table table, String rows) {
        if (moment.at() == null) {
            return switch (table.name()) {
                case "psp9_ledger_events" -> "(FROM " + rows + " WHERE sequence <= " + moment.sequence() + ")";
                case "sessions" ->
                    "(SELECT * REPLACE (regexp_replace(status, '.*_PSP9$', 'RUNNING_PSP9') AS status) FROM " + rows
                            + ")";
                default -> rows;
            };
        }
        return switch (table.name()) {
            case "sessions" -> reopened(rows, "status", "RUNNING");
            case "provisional_branches" -> reopened(rows, "state", "active");
            // It is overwritten, and its time never moves.
            case "budget_envelopes" -> "(FROM " + rows + " WHERE false)";
            case "correction_attempts" -> until(rows, "created_at", moment.at().getEpochSecond());
            default ->
                Stream.of("created_at", "timestamp")
                        .filter(table.columns()::containsKey)
                        .findFirst()
                        .map(column -> until(rows, column, wall))
                        .orElse(rows);
        };
    }

    @SuppressWarnings("unchecked") // A key is always used with one type.
    <T> T remember(List<?> key, Supplier<T> question) {
        // Not computeIfAbsent, as one question asks others.
        Object answer = answers.get(key);
        if (answer == null) {
            answer = question.get();
            answers.put(key, answer);
        }
        return (T) answer;
    }

    private String reopened(String rows, String column, String open) {
        String later = "CASE WHEN updated_at > " + wall + " THEN ";
        return "(SELECT * REPLACE (" + later + "'" + open + "' ELSE " + column + " END AS " + column + ", " + later
                + "created_at ELSE updated_at END AS updated_at) FROM " + until(rows, "created_at", wall) + ")";
    }

    private static String until(String rows, String column, long last) {
        return "(FROM " + rows + " WHERE \"" + column + "\" <= " + last + ")";
    }

    /** Evenly spread, and always with the last. */
    private static List<ReplaySource.Moment> thinned(long count, LongFunction<ReplaySource.Moment> moment) {
        long every = count / MAX_MOMENTS + 1;
        return LongStream.iterate((count - 1) % every, index -> index >= 0 && index < count, index -> index + every)
                .mapToObj(moment)
                .toList();
    }
}
