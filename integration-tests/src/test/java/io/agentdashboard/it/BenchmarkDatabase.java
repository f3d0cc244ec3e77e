package io.agentdashboard.it;

import java.io.IOException;

/** The benchmark's database: years of sessions, most of its size in prompts of 4.4 KB. */
final class BenchmarkDatabase {

    static final int GRAPHS = 20;

    private BenchmarkDatabase() {}

    static void fill(AgentProcess agent, int scale) throws IOException {
        int sessions = 1000 * scale;
        agent.run("""
                INSERT INTO sessions (session_id, task, working_dir, status, created_at, updated_at)
                SELECT 'past' || i, 'Task ' || i, '.', 'COMPLETED', TIMESTAMP '2024-01-01' + to_hours(i),
                       TIMESTAMP '2024-01-01' + to_hours(i + 1) FROM range(%d) t(i)""".formatted(sessions));
        for (int i = 0; i < sessions; i += 500) {
            graph(agent, "'past' || s", "range(%d, %d)".formatted(i, i + 500), 20);
        }
        for (int i = 0; i < GRAPHS; i++) {
            agent.startSession("graph" + i, "A large graph");
            graph(agent, "'graph' || s", "range(%d, %d)".formatted(i, i + 1), 500);
        }
        agent.run("UPDATE sessions SET status = 'COMPLETED', created_at = '2023-01-01', updated_at ="
                + " '2023-01-02' WHERE session_id LIKE 'graph%'");
        agent.startSession("calls", "A run with most of the model calls");
        agent.startSession("live", "The run being watched");
        graph(agent, "'live'", "range(1)", 20);
        // As DuckDB 1.x stores long texts.
        agent.run("SET disabled_compression_methods = 'fsst,dict_fsst,zstd,dictionary'");
        agent.run("""
                CREATE TEMPORARY TABLE prompts AS SELECT i,
                  list_aggregate([sha256(i || '-' || k) FOR k IN range(68)], 'string_agg', ' ') AS prompt
                FROM range(23000) t(i)""");
        for (int batch = 0; batch < 5 * scale; batch++) {
            agent.run("""
                    INSERT INTO llm_requests (session_id, node_id, model, prompt, response, tokens_in, latency_ms)
                    SELECT CASE WHEN i < 20000 THEN 'calls' ELSE 'past' || (i + 3000 * %1$d) %% %2$d END,
                           'n' || i %% 20, 'model' || i %% 3, '%1$d ' || prompt, 'ok', 900, 500 + i %% 9000
                    FROM prompts""".formatted(batch, sessions));
        }
        agent.run("DROP TABLE prompts").run("CHECKPOINT").run("RESET disabled_compression_methods");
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
