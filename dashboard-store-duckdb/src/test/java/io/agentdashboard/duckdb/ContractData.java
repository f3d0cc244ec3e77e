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
                session("ledger", "COMPLETED_PSP9", "2026-05-01 12:00:00"),
                Ledgers.rows(
                        "ledger",
                        Ledgers.loop("turn_observed", "'output':{'Text':'One'}"),
                        Ledgers.loop("turn_observed", "'output':{'Text':'Two'}"),
                        Ledgers.loop("candidate_measured", "'node_id':'a','energy':2"),
                        Ledgers.loop("gate_decision_recorded", "'node_id':'a','decision':{'kind':'hard_pass'}"),
                        Ledgers.loop("durable_candidate_checkpoint", "'files':[{'path':'f','content_artifact':'h'}]")),
                insert("psp9_artifacts", "content_hash, content", "'h', 'text'"),
                insert(
                        "llm_requests",
                        "node_id, model, prompt, response, tokens_in",
                        "'a', 'm', '', '', 5",
                        "'a', 'm', 'p', '🙂 R', 5",
                        "'', 'n', '', '', 0"),
                insert(
                        "provisional_branches",
                        "node_id, branch_id, state, created_at",
                        "'a', 'b1', 'merged', '2026-07-01 12:00:30'",
                        "'b', 'b2', 'active', '2026-07-01 12:01:30'"),
                insert(
                        "artifact_bundles",
                        "node_id, bundle_json",
                        "'a', '{\"artifacts\":[{\"path\":\"f\",\"content\":\"x\"}]}'"),
                insert("review_outcomes", "node_id, outcome", "'a', 'approved'", "'b', 'rejected'"),
                insert("repair_footprints", "node_id, attempt", "'a', 1"),
                insert("task_graph_edges", "parent_node_id, child_node_id", "'a', 'b'"),
                insert(
                        "energy_history",
                        "node_id, v_total, timestamp",
                        "'a', 4, '2026-07-01 12:01:00'",
                        "'b', 1, '2026-07-01 12:02:00'",
                        "'a', 0, '2026-07-01 12:03:00'"));
    }
}
