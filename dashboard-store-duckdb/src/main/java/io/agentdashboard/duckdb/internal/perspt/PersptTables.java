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
                            NODE_ROW + "state, attempt_count INTEGER, node_class,"
                                    + " owner_plugin, goal LIMITED, committed_at"),
                    Table.of(
                            "energy_history",
                            "id BIGINT, session_id, node_id, timestamp TIMESTAMP, v_syn REAL, v_str REAL, "
                                    + "v_log REAL, v_boot REAL, v_sheaf REAL, v_total REAL"),
                    Table.of(
                            "llm_requests",
                            "id BIGINT, session_id, node_id, model, prompt, response, timestamp TIMESTAMP, "
                                    + "tokens_in INTEGER, tokens_out INTEGER, latency_ms INTEGER"),
                    Table.of(
                            "escalation_reports",
                            NODE_ROW
                                    + "category, action LIMITED, stage_outcomes LIMITED, energy_snapshot,"
                                    + " evidence LIMITED,"
                                    + " affected_node_ids"),
                    Table.of("rewrite_records", NODE_ROW + "action LIMITED, category, inserted_nodes, requeued_nodes"),
                    Table.of(
                            "sheaf_validations",
                            NODE_ROW + "validator_class, passed BOOLEAN, evidence_summary LIMITED, affected_files, "
                                    + "v_sheaf_contribution REAL, requeue_targets"),
                    Table.of("provisional_branches", NODE_ROW + "branch_id, state, updated_at TIMESTAMP"),
                    Table.of("interface_seals", NODE_ROW + "sealed_path"),
                    Table.of(
                            "branch_flushes",
                            "id BIGINT, session_id, parent_node_id, flushed_branch_ids, reason, created_at TIMESTAMP"),
                    Table.of(
                            "task_graph_edges",
                            "id BIGINT, session_id, parent_node_id, child_node_id, edge_type, created_at TIMESTAMP"),
                    Table.of("review_outcomes", NODE_ROW + "outcome, reviewer_note LIMITED"),
                    Table.of(
                            "verification_results",
                            NODE_ROW + "result_json LIMITED, tests_passed INTEGER, tests_failed INTEGER, "
                                    + "diagnostics_count INTEGER, degraded BOOLEAN, degraded_reason"),
                    Table.of("artifact_bundles", NODE_ROW + "touched_files, bundle_json LIMITED"),
                    Table.of(
                            "feature_charters",
                            "session_id, scope_description LIMITED, max_modules INTEGER, max_files INTEGER, "
                                    + "max_revisions INTEGER, language_constraint, created_at TIMESTAMP"),
                    Table.of(
                            "plan_revisions",
                            "session_id, sequence INTEGER, plan_json LIMITED, reason, status, created_at TIMESTAMP"),
                    Table.of(
                            "repair_footprints",
                            NODE_ROW + "attempt INTEGER, affected_files, bundle_json LIMITED, diagnosis LIMITED"),
                    Table.of(
                            "budget_envelopes",
                            "session_id, max_steps INTEGER, steps_used INTEGER, max_revisions INTEGER, "
                                    + "revisions_used INTEGER, max_cost_usd DOUBLE, cost_used_usd DOUBLE"),
                    Table.of(
                            "srbn_step_records",
                            NODE_ROW + "step, outcome, attempt_count INTEGER, duration_ms INTEGER"),
                    Table.of(
                            "correction_attempts",
                            "id BIGINT, session_id, node_id, accepted BOOLEAN, created_at BIGINT, attempt INTEGER, "
                                    + "parse_state, retry_classification, response_length"
                                    + " INTEGER, rejection_reason LIMITED"),
                    Table.of("branch_lineage", "parent_branch_id, child_branch_id"),
                    Table.of(
                            "context_provenance",
                            NODE_ROW + "structural_hashes, summary_hashes, dependency_hashes, "
                                    + "included_file_count INTEGER, total_bytes INTEGER"),
                    Table.of("structural_digests", NODE_ROW + "source_path, artifact_kind, hash, version INTEGER"),
                    Table.of("psp9_ledger_events", "session_id, sequence BIGINT, event_json, prev_hash, hash"),
                    Table.of("psp9_artifacts", "content_hash, content BLOB"))
            .collect(Collectors.toUnmodifiableMap(Table::name, table -> table));

    private PersptTables() {}
}
