package io.agentdashboard.duckdb.internal.perspt;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** When each unfinished session last wrote a row that shows the agent at work. Times are wall-clock microseconds. */
record LastActivity(Map<String, Long> bySession) {

    /** The session that changed status last is included, so that the database's newest row is always among these. */
    private static final String QUERY = """
            SELECT session_id, max(moment) AS moment FROM (
              SELECT session_id, updated_at AS moment FROM {sessions}
              UNION ALL SELECT session_id, "timestamp" FROM {llm_requests}
              UNION ALL SELECT session_id, "timestamp" FROM {energy_history}
              UNION ALL SELECT session_id, updated_at FROM {provisional_branches}
              UNION ALL SELECT session_id, created_at FROM {srbn_step_records}
              UNION ALL SELECT session_id, created_at FROM {review_outcomes}
              UNION ALL SELECT session_id, created_at FROM {node_states}
              UNION ALL SELECT session_id, created_at FROM {task_graph_edges}
              UNION ALL SELECT session_id, created_at FROM {feature_charters})
            WHERE moment IS NOT NULL AND session_id IN (
              SELECT session_id FROM {sessions}
              QUALIFY status NOT IN ('COMPLETED', 'PARTIAL', 'FAILED', 'ABORTED')
                      OR updated_at = max(updated_at) OVER ())
            GROUP BY session_id
            """;

    static LastActivity read(Store store) {
        return new LastActivity(store.query(QUERY).stream()
                .collect(Collectors.toMap(
                        row -> row.textOrEmpty("session_id"), row -> requireNonNull(row.whole("moment")))));
    }

    /** The session that wrote the database's newest row, and when. */
    Optional<Map.Entry<String, Long>> newest() {
        return bySession.entrySet().stream().max(Map.Entry.comparingByValue());
    }
}
