package io.agentdashboard.it;

import java.io.IOException;

/** The benchmark's database: years of sessions, most of its size in prompts that do not compress. */
final class BenchmarkData {

    static final int GRAPHS = 20;

    private BenchmarkData() {}

    static void fill(AgentProcess agent) throws IOException {
        agent.run("""
                INSERT INTO sessions (session_id, task, working_dir, status, created_at, updated_at)
                SELECT 'past' || i, 'Task ' || i, '.', 'COMPLETED', TIMESTAMP '2024-01-01' + to_hours(i),
                       TIMESTAMP '2024-01-01' + to_hours(i + 1) FROM range(1000) t(i)""");
        for (int i = 0; i < 1000; i += 100) {
            graph(agent, "'past' || s", "range(%d, %d)".formatted(i, i + 100), 20);
        }
        for (int i = 0; i < GRAPHS; i++) {
            agent.startSession("graph" + i, "A large graph");
            graph(agent, "'graph' || s", "range(%d, %d)".formatted(i, i + 1), 500);
        }
        agent.run("UPDATE sessions SET status = 'COMPLETED', created_at = '2023-01-01', updated_at ="
                + " '2023-01-02' WHERE session_id LIKE 'graph%'");
        agent.startSession("calls", "A run with 100,000 model calls");
        agent.startSession("live", "The run being watched");
        graph(agent, "'live'", "range(1)", 20);
        agent.run("""
                INSERT INTO llm_requests (session_id, node_id, model, prompt, response, tokens_in, latency_ms)
                SELECT CASE WHEN i < 100000 THEN 'calls' ELSE 'past' || i % 1000 END, 'n' || i % 20, 'model' || i % 3,
                       list_aggregate([sha256(i || '-' || k) FOR k IN range(125)], 'string_agg', ' '),
                       'ok', 900, 500 + i % 9000
                FROM range(115000) t(i)""");
        agent.run("CHECKPOINT");
    }

    /** Brings the log close to the 16 MiB at which DuckDB checkpoints, with prompts and small rows. */
    static void fillLog(AgentProcess agent) throws IOException {
        for (int i = 0; i < 1400; i++) {
            agent.run("INSERT INTO llm_requests (session_id, model, prompt, response) VALUES ('live', 'model',"
                    + " repeat(uuid()::VARCHAR, 280), 'ok')");
            agent.measure("live", "n2", i).measure("live", "n3", i);
        }
    }

    /** Each node needs two of the thirty before it, and has three readings. */
    private static void graph(AgentProcess agent, String session, String sessions, int nodes) throws IOException {
        String from = " FROM " + sessions + " a(s), range(" + nodes + ") b(n)";
        agent.run("INSERT INTO task_graph_edges (session_id, parent_node_id, child_node_id) SELECT " + session
                + ", 'n' || (n - 1 - (hash(s, n, k) % least(n, 30))::INTEGER), 'n' || n" + from
                + ", range(2) c(k) WHERE n > 0");
        agent.run("INSERT INTO node_states (session_id, node_id, state, goal, node_class, committed_at) SELECT "
                + session + ", 'n' || n, 'Completed', 'Write module ' || n, 'implementation', now()::VARCHAR" + from);
        agent.run("INSERT INTO energy_history (session_id, node_id, v_total) SELECT " + session + ", 'n' || n, 2 - k"
                + from + ", range(3) c(k)");
        agent.run("INSERT INTO verification_results (session_id, node_id, result_json) SELECT " + session
                + ", 'n' || n, '{\"stage_outcomes\":[{\"stage\":\"build\",\"passed\":true}]}'" + from);
    }
}
