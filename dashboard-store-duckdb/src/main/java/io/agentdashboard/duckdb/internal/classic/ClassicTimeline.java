package io.agentdashboard.duckdb.internal.classic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.run.Activity.Outcome;
import io.agentdashboard.api.run.Timeline;
import io.agentdashboard.api.sandbox.Sandbox;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.perspt.Text;
import io.agentdashboard.duckdb.internal.perspt.WriterClock;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A node's runs are its branches. A step's row is written when it ends, with its duration. */
record ClassicTimeline(Store store, String runId) {

    private static final int MAX_SPANS = 25_000;

    Timeline read() {
        WriterClock clock = store.clock();

        List<Timeline.Span> steps =
                rows("srbn_step_records").stream().map(row -> step(row, clock)).toList();
        List<Timeline.Span> runs = closeAbandoned(
                rows("provisional_branches").stream()
                        .map(row -> run(row, clock))
                        .toList(),
                steps);
        List<String> notes = new ArrayList<>();
        if (runs.size() == MAX_SPANS || steps.size() == MAX_SPANS) {
            notes.add("Only the first " + MAX_SPANS + " node runs and steps are read, and the sums cover those.");
        }
        if (steps.isEmpty()
                && store.session(runId)
                        .filter(session -> session.run().endedAt() != null)
                        .isPresent()) {
            notes.add("This run recorded no times of steps. perspt records them from v0.5.9.");
        }
        return new Timeline(runs, steps, notes);
    }

    /** A killed agent's branch stays active. If the node ran again, the first run ended with its last step. */
    private static List<Timeline.Span> closeAbandoned(List<Timeline.Span> runs, List<Timeline.Span> steps) {
        Map<String, Instant> nextStart = new HashMap<>();
        Deque<Timeline.Span> closed = new ArrayDeque<>();
        for (int i = runs.size() - 1; i >= 0; i--) {
            Timeline.Span run = runs.get(i);
            Instant next = nextStart.put(run.nodeId(), run.start());
            closed.addFirst(run.end() != null || next == null ? run : interrupted(run, next, steps));
        }
        return List.copyOf(closed);
    }

    private static Timeline.Span interrupted(Timeline.Span run, Instant next, List<Timeline.Span> steps) {
        Instant end = steps.stream()
                .filter(step -> step.nodeId().equals(run.nodeId()))
                .map(step -> requireNonNull(step.end()))
                .filter(time -> time.isAfter(run.start()) && time.isBefore(next))
                .max(Comparator.naturalOrder())
                .orElse(run.start());
        return new Timeline.Span(run.nodeId(), "Interrupted", run.start(), end, Outcome.WARNING);
    }

    private List<Row> rows(String table) {
        return store.query(
                "FROM {" + table + "} WHERE session_id = $1 AND created_at IS NOT NULL ORDER BY id LIMIT " + MAX_SPANS,
                runId);
    }

    private Timeline.Span run(Row row, WriterClock clock) {
        Sandbox.State state = Branches.state(row);
        Outcome outcome = switch (state) {
            case MERGED -> Outcome.SUCCESS;
            case FLUSHED -> Outcome.FAILURE;
            default -> Outcome.INFO;
        };
        return new Timeline.Span(
                row.textOrEmpty("node_id"),
                Text.label(row.textOrEmpty("state")),
                requireNonNull(clock.instant(runId, row.whole("created_at"))),
                state == Sandbox.State.ACTIVE ? null : clock.instant(runId, row.whole("updated_at")),
                outcome);
    }

    private Timeline.Span step(Row row, WriterClock clock) {
        Instant end = requireNonNull(clock.instant(runId, row.whole("created_at")));
        String name = switch (row.textOrEmpty("step")) {
            case "speculate" -> "Drafting";
            case "verify" -> "Verifying";
            case "converge" -> "Correcting";
            case "sheaf_validate" -> "Sheaf checks";
            case "commit" -> "Committing";
            default -> Text.label(row.textOrEmpty("step"));
        };
        return new Timeline.Span(
                row.textOrEmpty("node_id"),
                name,
                end.minusMillis(Math.max(0, requireNonNullElse(row.integer("duration_ms"), 0))),
                end,
                row.textOrEmpty("outcome").equals("ok") ? Outcome.INFO : Outcome.FAILURE);
    }
}
