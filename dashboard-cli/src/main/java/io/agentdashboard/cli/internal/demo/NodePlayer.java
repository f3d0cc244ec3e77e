package io.agentdashboard.cli.internal.demo;

import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Plays one run of a node, writing its rows in perspt's order. */
final class NodePlayer {

    private static final byte[] HASH = "5e".repeat(32).getBytes(StandardCharsets.US_ASCII);

    private final Journal journal;
    private final Workspace workspace;
    private final Drafts drafts;
    private final Scenario.Node node;
    private final List<Integer> energies;
    private final int attempts;
    private final String branch;

    /** The attempts include those of the node's earlier runs. */
    NodePlayer(Journal journal, Workspace workspace, Scenario.Node node, List<Integer> energies, int attempts) {
        this.journal = journal;
        this.workspace = workspace;
        this.drafts = new Drafts(node);
        this.node = node;
        this.energies = energies;
        this.attempts = attempts;
        this.branch = "branch_" + node.id() + "_" + UUID.randomUUID();
    }

    /** Drafts, verifies and corrects, until the script's energies run out. */
    void work() {
        workspace.openSandbox(branch);
        String parent = node.needs().isEmpty() ? "root" : node.needs().get(0);
        add("provisional_branches", "branch_id, parent_node_id, updated_at", branch, parent, journal.pace.now());
        node.needs()
                .forEach(need -> journal.database.insert(
                        "branch_lineage",
                        "lineage_id, parent_branch_id, child_branch_id",
                        branch + need,
                        need,
                        branch));
        int drafting = journal.callModel(node.id(), "simulated-large", drafts.prompt(), drafts.bundle(0), 4);
        workspace.edit(branch, node, 0);
        add("review_outcomes", "outcome, reviewer_note", "auto_approved", "");
        step("speculate", "ok", 0, drafting);
        step("verify", "ok", 0, verify(energies.get(0)));
        int correcting = 0;
        for (int round = 1; round < energies.size(); round++) {
            correcting += journal.callModel(
                    "",
                    "simulated-small",
                    drafts.correctionPrompt(round, energies.get(round - 1)),
                    drafts.bundle(round),
                    2);
            workspace.edit(branch, node, round);
            recordCorrection(round);
            correcting += verify(energies.get(round));
        }
        step("converge", lastEnergy() == 0 ? "ok" : "escalated", attempts, correcting);
    }

    void commit() {
        add(
                "sheaf_validations",
                "validator_class, passed, evidence_summary",
                "export_import",
                true,
                "Every import resolves");
        step("sheaf_validate", "ok", 0, 12);
        add(
                "context_provenance",
                "context_package_id, included_file_count, total_bytes",
                branch,
                node.needs().size() + 1,
                1800 * (node.needs().size() + 1));
        add(
                "verification_results",
                "result_json, syntax_ok, build_ok, tests_ok, lint_ok, tests_passed",
                Map.of("stage_outcomes", stages()),
                true,
                !isInterface(),
                true,
                true,
                7);
        recordBundle();
        add(
                "node_states",
                "state, attempt_count, node_class, owner_plugin, goal, committed_at",
                "Completed",
                attempts,
                node.kind(),
                "python",
                node.goal(),
                journal.pace.now().truncatedTo(ChronoUnit.SECONDS).toString());
        if (isInterface()) {
            add(
                    "interface_seals",
                    "seal_id, sealed_path, artifact_kind, seal_hash",
                    "seal_" + node.id(),
                    node.file(),
                    "interface_seal",
                    HASH);
            add(
                    "structural_digests",
                    "digest_id, source_path, artifact_kind, hash",
                    branch,
                    node.file(),
                    "interface_seal",
                    HASH);
        }
        step("commit", "ok", 0, 60);
        workspace.merge(branch, node);
        closeBranch("merged");
    }

    void giveUp(String category, Map<String, ?> action, List<String> dependents) {
        add(
                "escalation_reports",
                "category, action, energy_snapshot, stage_outcomes, evidence, affected_node_ids",
                category,
                action,
                Map.of("v_syn", lastEnergy()),
                stages(),
                evidence(),
                dependents);
        recordBundle();
        closeBranch("flushed");
        journal.pace.pass(3);
    }

    String evidence() {
        return "node: %s | goal: %s | energy: %d.00 | attempts: %d"
                .formatted(node.id(), node.goal(), lastEnergy(), attempts);
    }

    private int verify(int energy) {
        int millis = journal.pace.pass(4);
        int syntax = energy > 6 ? energy / 2 : 0;
        int structure = (energy - syntax) / 3;
        add("energy_history", "v_syn, v_str, v_log, v_total", syntax, structure, energy - syntax - structure, energy);
        return millis;
    }

    private void recordCorrection(int round) {
        journal.database.insert(
                "correction_attempts",
                "session_id, node_id, attempt, parse_state, response_fingerprint, response_length,"
                        + " accepted, created_at",
                journal.session,
                node.id(),
                round,
                "strict_json_ok",
                branch,
                420,
                true,
                journal.pace.now().getEpochSecond());
        add(
                "repair_footprints",
                "footprint_id, revision_id, attempt, affected_files, bundle_json, diagnosis",
                branch + round,
                "initial",
                round,
                List.of(node.file()),
                drafts.bundle(round),
                "[]");
    }

    private void recordBundle() {
        add(
                "artifact_bundles",
                "bundle_json, artifact_count, touched_files",
                drafts.bundle(energies.size() - 1),
                1,
                List.of(node.file()));
    }

    private List<Map<String, ?>> stages() {
        if (lastEnergy() > 6) {
            return List.of(stage("syntax_check", node.file() + ":14: name 'Reading' is not defined"));
        }
        return isInterface()
                ? List.of(stage("syntax_check", ""))
                : List.of(
                        stage("syntax_check", ""),
                        stage("build", ""),
                        stage("test", lastEnergy() == 0 ? "" : "2 failed, 5 passed"));
    }

    private static Map<String, ?> stage(String name, String errors) {
        return Map.of("stage", name, "passed", errors.isEmpty(), "sensor_status", "Available", "output", errors);
    }

    private void closeBranch(String state) {
        journal.database.execute(
                "UPDATE provisional_branches SET state = ?, updated_at = ? WHERE branch_id = ?",
                state,
                journal.pace.now(),
                branch);
        workspace.removeSandbox(branch);
    }

    private void step(String step, String outcome, int attemptCount, int millis) {
        add("srbn_step_records", "step, outcome, attempt_count, duration_ms", step, outcome, attemptCount, millis);
    }

    private void add(String table, String columns, Object... values) {
        journal.add(
                table,
                columns + ", node_id",
                Stream.concat(Arrays.stream(values), Stream.of(node.id())).toArray());
    }

    private boolean isInterface() {
        return node.kind().equals("interface");
    }

    private int lastEnergy() {
        return energies.get(energies.size() - 1);
    }
}
