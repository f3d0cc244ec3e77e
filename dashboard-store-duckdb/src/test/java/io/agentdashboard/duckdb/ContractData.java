package io.agentdashboard.duckdb;

import static io.agentdashboard.duckdb.Databases.insert;
import static io.agentdashboard.duckdb.Databases.session;

import java.nio.file.Path;

/** Enough rows for every capability's contract. */
final class ContractData {

    static final String CHANGE = "UPDATE sessions SET status = 'ABORTED' WHERE session_id = 's'";

    private ContractData() {}

    static void write(Path file) {
        Databases.writePerspt(
                file,
                session("s", "RUNNING", "2026-07-01 12:00:00"),
                session("tied", "FAILED", "2026-07-01 12:00:00"),
                session("older", "COMPLETED", "2026-06-01 12:00:00"),
                insert("task_graph_edges", "parent_node_id, child_node_id", "'a', 'b'"),
                insert(
                        "energy_history",
                        "node_id, v_total, timestamp",
                        "'a', 4, '2026-07-01 12:01:00'",
                        "'b', 1, '2026-07-01 12:02:00'",
                        "'a', 0, '2026-07-01 12:03:00'"));
    }
}
