package io.agentdashboard.cli.internal.demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes the rows of one session, stamped with the simulation's time, and keeps count of what it has cost. */
final class Journal {

    private static final double DOLLARS_PER_TOKEN_IN = 0.00001;
    private static final double DOLLARS_PER_TOKEN_OUT = 0.00003;

    final String session = UUID.randomUUID().toString();
    final PersptWriter database;
    final Pace pace;

    private final Random tokens = new Random(2);
    private double cost;

    Journal(PersptWriter database, Pace pace) {
        this.database = database;
        this.pace = pace;
    }

    /** Inserts a row, adding its session and its time. */
    void add(String table, String columns, @Nullable Object... values) {
        List<@Nullable Object> row = new ArrayList<>(Arrays.asList(values));
        row.add(session);
        row.add(pace.now());
        String time = table.equals("energy_history") || table.equals("llm_requests") ? "timestamp" : "created_at";
        database.insert(table, columns + ", session_id, " + time, row.toArray());
    }

    /** Waits for a pretended model, and records the call. Planning and correction calls name no node. */
    int callModel(String node, String model, String prompt, Map<String, ?> response, int seconds) {
        int latency = pace.pass(seconds);
        int in = tokens.nextInt(900, 2400);
        int out = tokens.nextInt(150, 700);
        cost += in * DOLLARS_PER_TOKEN_IN + out * DOLLARS_PER_TOKEN_OUT;
        add(
                "llm_requests",
                "node_id, model, prompt, response, tokens_in, tokens_out, latency_ms",
                node,
                model,
                prompt,
                PersptWriter.pretty(response),
                in,
                out,
                latency);
        return latency;
    }

    double cost() {
        return cost;
    }
}
