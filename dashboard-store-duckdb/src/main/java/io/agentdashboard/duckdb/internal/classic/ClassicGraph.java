package io.agentdashboard.duckdb.internal.classic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.run.TaskEdge;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.perspt.Wording;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers a classic session's graph. No table lists its nodes: they are whatever any table mentions. Single-use. */
final class ClassicGraph {

    static final int MAX_NODES = 10_000;
    private static final int MAX_ROWS = 50_000;
    private static final int RECENT_READINGS = 12;

    private record Link(String from, String to) {}

    private final Store store;
    private final String runId;
    private final Map<String, NodeFacts> nodes = new LinkedHashMap<>();
    private final Set<Link> links = new LinkedHashSet<>();
    private final Map<String, String> insertedInterfaces = new HashMap<>();
    private final Map<String, Long> branchStarts = new HashMap<>();
    private final Map<String, Long> verifications = new HashMap<>();
    private boolean cut;
    private boolean oversized;

    ClassicGraph(Store store, String runId) {
        this.store = store;
        this.runId = runId;
    }

    TaskGraph read() {
        readPlan();
        readEdges();
        readRewrites();
        readBranches();
        readEnergy();
        readSteps();
        readStates();
        readVerifications();
        readFailures();
        readFiles();
        return assemble();
    }

    private void readPlan() {
        for (Row row : rows("FROM {plan_revisions} WHERE session_id = $1 ORDER BY sequence DESC", 1)) {
            for (JsonNode task : Json.parse(row.text("plan_json")).path("tasks")) {
                String id = Json.text(task.path("id"));
                if (id != null) {
                    NodeFacts node = node(id);
                    node.goal = Json.text(task.path("goal"));
                    node.kind = Json.text(task.path("node_class"));
                    node.plannedFiles = Json.strings(task.path("output_files"));
                }
            }
        }
    }

    private void readEdges() {
        for (Row row : rows("FROM {task_graph_edges} WHERE session_id = $1 ORDER BY id")) {
            Link link = new Link(node(row.textOrEmpty("parent_node_id")).id, node(row.textOrEmpty("child_node_id")).id);
            links.add(link);
            if ("interface_boundary".equals(row.text("edge_type"))) {
                insertedInterfaces.put(link.from(), link.to());
            }
        }
    }

    private void readRewrites() {
        for (Row row : rows("FROM {rewrite_records} WHERE session_id = $1 AND inserted_nodes <> '[]' ORDER BY id")) {
            List<String> inserted = Json.strings(Json.parse(row.text("inserted_nodes")));
            inserted.forEach(this::node);
            if (!inserted.isEmpty()
                    && Json.variant(Json.parse(row.text("action"))).equals("node_split")) {
                node(row).split = true;
            }
        }
    }

    private void readBranches() {
        for (Row row : latest("provisional_branches", "true")) {
            NodeFacts node = node(row);
            node.branchId = row.text("branch_id");
            node.branchState = row.text("state");
            branchStarts.put(node.id, moment(row));
        }
    }

    private void readEnergy() {
        String sql = """
                SELECT node_id, v_total, count(*) OVER (PARTITION BY node_id) AS readings
                FROM {energy_history} WHERE session_id = $1
                QUALIFY row_number() OVER (PARTITION BY node_id ORDER BY id DESC) <= %d ORDER BY id
                """.formatted(RECENT_READINGS);
        for (Row row : rows(sql, MAX_NODES * RECENT_READINGS)) {
            NodeFacts node = node(row);
            node.energy.add(row.real("v_total"));
            node.readings = requireNonNull(row.integer("readings"));
        }
    }

    private void readSteps() {
        String sql = """
                SELECT node_id, arg_max(attempt_count, id) FILTER (step = 'converge') AS attempts
                FROM {srbn_step_records} WHERE session_id = $1 GROUP BY node_id ORDER BY min(id)
                """;
        for (Row row : rows(sql)) {
            NodeFacts node = node(row);
            node.hasSteps = true;
            node.storedAttempts = requireNonNullElse(row.integer("attempts"), 0);
        }
    }

    private void readStates() {
        for (Row row : latest("node_states", "true")) {
            NodeFacts node = node(row);
            node.storedState = row.text("state");
            node.owner = row.text("owner_plugin");
            node.goal = row.text("goal") == null ? node.goal : row.text("goal");
            node.kind = row.text("node_class") == null ? node.kind : row.text("node_class");
            node.storedAttempts = Math.max(node.storedAttempts, requireNonNullElse(row.integer("attempt_count"), 0));
        }
    }

    private void readVerifications() {
        for (Row row : latest("verification_results", "true")) {
            node(row).checks =
                    StageOutcomes.toChecks(Json.parse(row.text("result_json")).path("stage_outcomes"));
            verifications.put(node(row).id, moment(row));
        }
    }

    /** A reason counts only if it belongs to the node's latest run. Of several, the most specific is read last. */
    private void readFailures() {
        Map<String, String> discardedWith = new HashMap<>();
        for (Row row : rows("FROM {branch_flushes} WHERE session_id = $1 ORDER BY id")) {
            Json.strings(Json.parse(row.text("flushed_branch_ids")))
                    .forEach(branch -> discardedWith.put(branch, row.textOrEmpty("parent_node_id")));
        }
        for (NodeFacts node : nodes.values()) {
            String parent = discardedWith.get(node.branchId);
            node.failure = parent == null ? null : "Discarded when " + parent + " failed";
        }
        for (Row row : latest("sheaf_validations", "NOT passed")) {
            if (inLatestRun(row)) {
                node(row).failure = Wording.failedSheafCheck(row.textOrEmpty("validator_class"));
            }
        }
        for (Row row : latest("escalation_reports", "true")) {
            NodeFacts node = node(row);
            if (inLatestRun(row)) {
                node.failure = "Did not converge; " + Wording.action(Json.variant(Json.parse(row.text("action"))));
            }
            // A verification row is written only on success, so a failed node's stages come from its report.
            if (moment(row) > verifications.getOrDefault(node.id, Long.MIN_VALUE)) {
                node.checks = StageOutcomes.toChecks(Json.parse(row.text("stage_outcomes")));
            }
        }
    }

    private void readFiles() {
        // Not the bundles themselves, which hold whole files.
        for (Row row : rows("SELECT node_id, arg_max_null(touched_files, id) AS touched_files FROM {artifact_bundles}"
                + " WHERE session_id = $1 GROUP BY node_id ORDER BY max(id)")) {
            node(row).touchedFiles = Json.strings(Json.parse(row.text("touched_files")));
        }
        for (Row row : rows("SELECT DISTINCT node_id, sealed_path FROM {interface_seals} WHERE session_id = $1 ORDER"
                + " BY ALL")) {
            node(row).sealedFiles.add(row.textOrEmpty("sealed_path"));
        }
    }

    private TaskGraph assemble() {
        // The first part's name gives a split away even before its rewrite record is written.
        nodes.values().forEach(node -> node.split |= nodes.containsKey(node.id + "__split_0"));
        List<TaskNode> kept =
                nodes.values().stream().limit(MAX_NODES).map(NodeFacts::toNode).toList();
        Set<String> ids = kept.stream().map(TaskNode::id).collect(Collectors.toSet());
        List<TaskEdge> edges = links.stream()
                .filter(link -> ids.contains(link.from()) && ids.contains(link.to()))
                .map(link -> new TaskEdge(link.from(), link.to(), isObsolete(link), null))
                .toList();
        List<String> notes = new ArrayList<>();
        if (cut || nodes.size() > MAX_NODES) {
            notes.add("This graph is cut: at most " + MAX_NODES + " nodes and " + MAX_ROWS + " edges are read.");
        }
        if (oversized) {
            notes.add("A record of this run is over 8 MiB, and is not read.");
        }
        return new TaskGraph(kept, edges, notes);
    }

    /** Rewrites add edges and remove none. An edge is obsolete if an end was split, or an interface took it over. */
    private boolean isObsolete(Link link) {
        String adapter = insertedInterfaces.get(link.from());
        return node(link.from()).split
                || node(link.to()).split
                || (adapter != null && links.contains(new Link(adapter, link.to())));
    }

    private boolean inLatestRun(Row row) {
        return moment(row) >= branchStarts.getOrDefault(node(row).id, Long.MIN_VALUE);
    }

    private static long moment(Row row) {
        return requireNonNullElse(row.whole("created_at"), 0L);
    }

    private List<Row> latest(String table, String condition) {
        return rows("FROM {" + table + "} WHERE session_id = $1 AND " + condition
                + " QUALIFY row_number() OVER (PARTITION BY node_id ORDER BY id DESC) = 1 ORDER BY id");
    }

    private List<Row> rows(String sql) {
        List<Row> rows = rows(sql, MAX_ROWS + 1);
        cut |= rows.size() > MAX_ROWS;
        return rows;
    }

    private List<Row> rows(String sql, int limit) {
        List<Row> rows = store.query(sql + " LIMIT " + limit, runId);
        oversized |= rows.stream().anyMatch(Row::lacksACell);
        return rows;
    }

    private NodeFacts node(Row row) {
        return node(row.textOrEmpty("node_id"));
    }

    private NodeFacts node(String id) {
        return nodes.computeIfAbsent(id, NodeFacts::new);
    }
}
