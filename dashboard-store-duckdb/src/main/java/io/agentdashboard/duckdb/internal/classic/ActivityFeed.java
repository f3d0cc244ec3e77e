package io.agentdashboard.duckdb.internal.classic;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Activity.Outcome;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.duckdb.internal.perspt.Feeds;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.perspt.Text;
import io.agentdashboard.duckdb.internal.perspt.Wording;
import io.agentdashboard.duckdb.internal.perspt.WriterClock;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges the rows that mark progress into one feed. perspt keeps no log of events as such. */
final class ActivityFeed {

    /** Sandbox merges, and the verify and commit steps, are left out: other rows tell of the same moments. */
    private static final String EVENTS = """
            SELECT * FROM (
              SELECT session_id, node_id, id, created_at AS moment, 1 AS rank, 'started' AS kind,
                     NULL::VARCHAR AS subject, NULL::VARCHAR AS detail, NULL::INTEGER AS attempts
              FROM {provisional_branches}
              UNION ALL SELECT session_id, NULL, sequence, created_at, 0, 'planned', NULL, NULL, NULL
              FROM {plan_revisions}
              UNION ALL SELECT session_id, node_id, id, created_at, 2, 'review', outcome, reviewer_note, NULL
              FROM {review_outcomes}
              UNION ALL SELECT session_id, node_id, id, "timestamp", 3, 'energy', v_total::VARCHAR, NULL, NULL
              FROM {energy_history}
              UNION ALL SELECT session_id, node_id, id, created_at, 4, 'step', step, outcome, attempt_count
              FROM {srbn_step_records} WHERE NOT (step IN ('verify', 'commit') AND outcome = 'ok')
              UNION ALL SELECT session_id, node_id, id, created_at, 5, 'sheaf', validator_class, evidence_summary, NULL
              FROM {sheaf_validations} WHERE NOT passed
              UNION ALL SELECT session_id, node_id, id, created_at, 6, 'escalation', category, action, NULL
              FROM {escalation_reports}
              UNION ALL SELECT session_id, node_id, id, created_at, 7, 'state', state, NULL, NULL
              FROM {node_states}
              UNION ALL SELECT session_id, node_id, id, updated_at, 8, 'flushed', NULL, NULL, NULL
              FROM {provisional_branches} WHERE state = 'flushed')
            WHERE session_id = $1 AND ($2 = '' OR node_id = $2)
            ORDER BY moment DESC NULLS LAST, rank DESC, id DESC LIMIT $3
            """;

    private record Sentence(Outcome outcome, String text) {}

    private final Store store;
    private final WriterClock clock;

    ActivityFeed(Store store) {
        this.store = store;
        this.clock = store.clock();
    }

    List<Activity> read(String runId, @Nullable String nodeId, int limit) {
        return store.session(runId)
                .map(session -> read(session.run(), nodeId, limit))
                .orElse(List.of());
    }

    private List<Activity> read(Run run, @Nullable String nodeId, int limit) {
        Stream<Activity> entries = store.query(EVENTS, run.id(), requireNonNullElse(nodeId, ""), limit).stream()
                .map(row -> {
                    Sentence sentence = describe(row);
                    return new Activity(
                            clock.instant(run.id(), row.whole("moment")),
                            row.text("node_id"),
                            sentence.outcome(),
                            sentence.text());
                });
        return nodeId != null
                ? entries.toList()
                : Feeds.framed(run, entries).stream().limit(limit).toList();
    }

    private static Sentence describe(Row row) {
        String subject = row.textOrEmpty("subject");
        String detail = row.textOrEmpty("detail");
        String aside = detail.isEmpty() ? "" : ": " + Text.cut(detail, Text.SHORT);
        return switch (row.textOrEmpty("kind")) {
            case "planned" -> new Sentence(Outcome.INFO, "Plan drawn up");
            case "started" -> new Sentence(Outcome.INFO, "Started in a sandbox");
            case "flushed" -> new Sentence(Outcome.WARNING, "Sandbox discarded");
            case "energy" ->
                new Sentence(
                        Outcome.INFO,
                        "Measured energy " + (subject.isEmpty() ? "not recorded" : subject.replaceFirst("\\.0$", "")));
            case "review" ->
                new Sentence(
                        subject.contains("approved") ? Outcome.INFO : Outcome.WARNING, Wording.review(subject) + aside);
            case "sheaf" -> new Sentence(Outcome.FAILURE, Wording.failedSheafCheck(subject) + aside);
            case "escalation" ->
                new Sentence(
                        Outcome.FAILURE,
                        "Escalated (" + Text.words(subject) + "); " + Wording.action(Json.variant(Json.parse(detail))));
            case "state" ->
                subject.equalsIgnoreCase("completed")
                        ? new Sentence(Outcome.SUCCESS, "Completed and committed")
                        : new Sentence(Outcome.INFO, "State: " + Text.words(subject));
            default -> step(subject, detail, requireNonNullElse(row.integer("attempts"), 0));
        };
    }

    private static Sentence step(String step, String outcome, int attempts) {
        String after = attempts > 0 ? " after " + Text.count(attempts, "attempt") : "";
        return switch (step + " " + outcome) {
            case "speculate ok" -> new Sentence(Outcome.INFO, "Drafted its changes");
            case "converge ok" -> new Sentence(Outcome.SUCCESS, "Converged" + after);
            case "converge escalated" -> new Sentence(Outcome.WARNING, "Did not converge" + after);
            case "sheaf_validate ok" -> new Sentence(Outcome.INFO, "Passed the cross-node checks");
            default -> new Sentence(Outcome.INFO, "Step " + Text.words(step) + ": " + Text.words(outcome));
        };
    }
}
