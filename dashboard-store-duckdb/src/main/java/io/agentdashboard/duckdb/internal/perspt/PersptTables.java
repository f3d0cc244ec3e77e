package io.agentdashboard.duckdb.internal.perspt;

import io.agentdashboard.duckdb.internal.sql.Table;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of perspt's schema that are read. It has no version marker, and has only ever grown. */
public final class PersptTables {

    private static final String NODE_ROW = "id BIGINT, session_id, node_id, created_at TIMESTAMP, ";

    public static final Map<String, Table> ALL = Stream.of(
                    Table.of(
                            "sessions",
                            "session_id, task, working_dir, status, created_at TIMESTAMP, updated_at TIMESTAMP"),
                    Table.of(
                            "node_states",
                            NODE_ROW + "state, attempt_count INTEGER, node_class, owner_plugin, goal, committed_at"),
                    Table.of(
                            "energy_history",
                            "id BIGINT, session_id, node_id, timestamp TIMESTAMP, v_syn REAL, v_str REAL, "
                                    + "v_log REAL, v_boot REAL, v_sheaf REAL, v_total REAL"),
                    Table.of("llm_requests", "session_id, timestamp TIMESTAMP"),
                    Table.of("escalation_reports", NODE_ROW + "category, action, stage_outcomes"),
                    Table.of("rewrite_records", NODE_ROW + "action, inserted_nodes"),
                    Table.of("sheaf_validations", NODE_ROW + "validator_class, passed BOOLEAN, evidence_summary"),
                    Table.of("provisional_branches", NODE_ROW + "branch_id, state, updated_at TIMESTAMP"),
                    Table.of("interface_seals", NODE_ROW + "sealed_path"),
                    Table.of("branch_flushes", "id BIGINT, session_id, parent_node_id, flushed_branch_ids"),
                    Table.of(
                            "task_graph_edges",
                            "id BIGINT, session_id, parent_node_id, child_node_id, edge_type, created_at TIMESTAMP"),
                    Table.of("review_outcomes", NODE_ROW + "outcome, reviewer_note"),
                    Table.of("verification_results", NODE_ROW + "result_json"),
                    Table.of("artifact_bundles", NODE_ROW + "touched_files"),
                    Table.of(
                            "feature_charters",
                            "session_id, scope_description, max_modules INTEGER, max_files INTEGER, "
                                    + "max_revisions INTEGER, language_constraint, created_at TIMESTAMP"),
                    Table.of("plan_revisions", "session_id, sequence INTEGER, plan_json, created_at TIMESTAMP"),
                    Table.of("repair_footprints", NODE_ROW + "attempt INTEGER"),
                    Table.of(
                            "budget_envelopes",
                            "session_id, max_steps INTEGER, steps_used INTEGER, max_revisions INTEGER, "
                                    + "revisions_used INTEGER, max_cost_usd DOUBLE, cost_used_usd DOUBLE"),
                    Table.of("srbn_step_records", NODE_ROW + "step, outcome, attempt_count INTEGER"),
                    Table.of(
                            "correction_attempts",
                            "id BIGINT, session_id, node_id, accepted BOOLEAN, created_at BIGINT"))
            .collect(Collectors.toUnmodifiableMap(Table::name, table -> table));

    private PersptTables() {}
}
