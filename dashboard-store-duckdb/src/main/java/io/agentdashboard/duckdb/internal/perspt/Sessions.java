package io.agentdashboard.duckdb.internal.perspt;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.List;
import java.util.Optional;

/** Reads the {@code sessions} table, which both of perspt's storage generations share. */
public final class Sessions {

    private static final String LEDGER_SUFFIX = "_PSP9";

    private static final String SESSIONS = """
            (SELECT session_id, left(task, %d) AS task, working_dir, created_at, updated_at,
                    coalesce(created_at, 0) AS started, status AS stored_status,
                    regexp_replace(regexp_replace(coalesce(status, ''), '%s$', ''), '^active$', 'running') AS status,
                    task AS whole_task
             FROM {sessions})
            """.formatted(Text.LONG + 1, LEDGER_SUFFIX);

    /**
     * The list is ordered by true instants, but the table holds wall-clock times. So this takes every row that could
     * be on the page under any of the known offsets: with a single offset, just the page and its ties.
     */
    private static final String PAGE = """
            WITH matching AS (
              SELECT * EXCLUDE (whole_task) FROM %s
              WHERE ($1 = '' OR lower(status) = lower($1))
                AND ($2 = '' OR contains(lower(whole_task), lower($2)) OR contains(lower(session_id), lower($2))
                     OR contains(lower(working_dir), lower($2))))
            SELECT * FROM matching
            WHERE (started <= $3 OR created_at IS NULL)
              AND started >= coalesce(
                (SELECT started - $5 FROM matching WHERE started < $4 ORDER BY started DESC LIMIT 1 OFFSET $6), started)
            """.formatted(SESSIONS);

    /**
     * A row of the table.
     *
     * @param run its contents
     * @param ledger whether its details are in the ledger tables instead of the classic ones
     */
    public record Session(Run run, boolean ledger) {}

    private final Store store;
    private final WriterClock clock;
    private final LastActivity activity;

    public Sessions(Store store) {
        this.activity = store.lastActivity();
        this.store = store;
        this.clock = store.clock();
    }

    Optional<Session> find(String id) {
        List<Row> rows =
                store.query("SELECT * EXCLUDE (whole_task) FROM " + SESSIONS + " WHERE session_id = $1 LIMIT 1", id);
        return rows.stream().findFirst().map(row -> new Session(run(row), isLedger(row)));
    }

    public List<Run> page(RunQuery query) {
        long after = query.after() == null
                ? Long.MAX_VALUE / 2
                : WriterClock.micros(query.after().startedAt());
        List<Row> candidates = store.query(
                PAGE,
                query.status() == null ? "" : query.status().name(),
                query.text(),
                after + clock.greatestOffset(),
                after + clock.leastOffset(),
                clock.greatestOffset() - clock.leastOffset(),
                query.limit() - 1);
        return new RunQuery(null, "", query.after(), query.limit())
                .select(candidates.stream().map(this::run).toList());
    }

    private Run run(Row row) {
        String id = row.textOrEmpty("session_id");
        RunStatus status = status(row);
        // Ledger events carry no time, so only a classic session's silence can be measured.
        Long lastActive =
                hasEnded(status) || isLedger(row) ? null : activity.bySession().get(id);
        Run.Builder run = Run.builder(id, Text.cut(row.textOrEmpty("task"), Text.LONG), status)
                .startedAt(clock.instant(id, row.whole("created_at")))
                .endedAt(hasEnded(status) ? clock.instant(id, row.whole("updated_at")) : null)
                .lastActivityAt(clock.instant(id, lastActive))
                .folder(row.text("working_dir"));
        clock.caveat(id, requireNonNull(row.whole("started"))).ifPresent(run::addNote);
        if (isLedger(row)) {
            run.addNote("This run is in perspt's ledger format, which records no times for events, and no tokens.");
        }
        return run.build();
    }

    private static RunStatus status(Row row) {
        return RunStatus.of(requireNonNullElse(row.text("status"), "unknown"));
    }

    private static boolean hasEnded(RunStatus status) {
        return RunStatus.known().contains(status)
                && !status.equals(RunStatus.RUNNING)
                && !status.equals(RunStatus.PAUSED);
    }

    private static boolean isLedger(Row row) {
        return row.textOrEmpty("stored_status").endsWith(LEDGER_SUFFIX);
    }
}
