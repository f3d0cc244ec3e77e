package io.agentdashboard.cli.internal.demo;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.cli.internal.demo.Scenario.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plays a scenario: its plan, its node runs, the rewrites that follow from them, and its end. */
final class RunPlayer {

    private final Scenario scenario;
    private final Workspace workspace;
    private final Journal journal;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, Integer> attempts = new HashMap<>();

    RunPlayer(PersptWriter database, DemoFolder folder, Scenario scenario, Pace pace) {
        this.scenario = scenario;
        this.journal = new Journal(database, pace);
        this.workspace = new Workspace(folder.project(scenario.project()), journal.session);
    }

    void play() {
        workspace.create(scenario.plan());
        plan();
        int steps = 0;
        for (Scenario.Turn turn : scenario.turns()) {
            Node node = requireNonNull(nodes.get(turn.node()));
            NodePlayer player = new NodePlayer(
                    journal,
                    workspace,
                    node,
                    turn.energies(),
                    attempts.merge(node.id(), turn.energies().size(), Integer::sum));
            player.work();
            if (turn.ending() == Scenario.Ending.COMMIT) {
                player.commit();
            } else {
                escalate(node, turn.ending(), player);
            }
            journal.database.execute(
                    "INSERT OR REPLACE INTO budget_envelopes (session_id, max_steps, steps_used,"
                            + " max_cost_usd, cost_used_usd) VALUES (?, ?, ?, ?, ?)",
                    journal.session,
                    scenario.maxSteps(),
                    ++steps,
                    scenario.maxCost(),
                    journal.cost());
        }
        journal.database.execute(
                "UPDATE sessions SET status = ?, updated_at = ? WHERE session_id = ?",
                scenario.status(),
                journal.pace.now(),
                journal.session);
    }

    private void plan() {
        journal.add(
                "sessions",
                "task, working_dir, status, updated_at",
                scenario.task(),
                workspace.project().toString(),
                "RUNNING",
                journal.pace.now());
        journal.add(
                "feature_charters",
                "charter_id, scope_description, max_modules, max_files, max_revisions, language_constraint",
                journal.session,
                scenario.task(),
                10,
                30,
                5,
                "python");
        List<Map<String, Object>> tasks = scenario.plan().stream()
                .map(node -> Map.<String, Object>of(
                        "id",
                        node.id(),
                        "goal",
                        node.goal(),
                        "node_class",
                        node.kind(),
                        "dependencies",
                        node.needs(),
                        "output_files",
                        List.of(node.file())))
                .toList();
        journal.callModel(
                "",
                "simulated-large",
                "# Plan\n\nSplit this task into small nodes:\n\n> " + scenario.task(),
                Map.of("tasks", tasks),
                5);
        journal.add(
                "plan_revisions",
                "revision_id, sequence, plan_json, reason",
                journal.session,
                1,
                Map.of("tasks", tasks),
                "initial");
        scenario.plan().forEach(node -> add(node, "depends_on"));
    }

    private void escalate(Node node, Scenario.Ending ending, NodePlayer player) {
        List<String> dependents = nodes.values().stream()
                .filter(other -> other.needs().contains(node.id()))
                .map(Node::id)
                .toList();
        List<String> parts = List.of(node.id() + "_split_0", node.id() + "_split_1");
        String category = ending == Scenario.Ending.SPLIT ? "topology_mismatch" : "implementation_error";
        Map<String, ?> action = switch (ending) {
            case SPLIT -> Map.of("node_split", Map.of("proposed_children", parts));
            case RETRY -> Map.of("grounded_retry", Map.of("evidence_summary", player.evidence()));
            default -> Map.of("user_escalation", Map.of("evidence", player.evidence()));
        };
        player.giveUp(category, action, dependents);
        List<String> inserted = ending == Scenario.Ending.SPLIT ? split(node, parts, dependents) : List.of();
        journal.add(
                "rewrite_records",
                "node_id, action, category, requeued_nodes, inserted_nodes",
                node.id(),
                action,
                category,
                List.of(),
                inserted);
    }

    private List<String> split(Node node, List<String> goals, List<String> dependents) {
        Node first = new Node(node.id() + "__split_0", node.kind(), goals.get(0), node.needs());
        Node second = Node.of(node.id() + "__split_1", node.kind(), goals.get(1), first.id());
        add(first, "depends_on");
        add(second, "split_sequence");
        dependents.forEach(dependent -> edge(second.id(), dependent, "depends_on"));
        return List.of(first.id(), second.id());
    }

    private void add(Node node, String edgeType) {
        nodes.put(node.id(), node);
        node.needs().forEach(need -> edge(need, node.id(), edgeType));
    }

    private void edge(String from, String to, String type) {
        journal.add("task_graph_edges", "parent_node_id, child_node_id, edge_type", from, to, type);
    }
}
