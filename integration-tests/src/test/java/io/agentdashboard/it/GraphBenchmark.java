package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;

/** The graph and the checkout, built in and from a real Neo4j. */
final class GraphBenchmark {

    private static final int REQUESTS = 60;
    private static final int BATCH = 5000;
    private static final String DECISIONS = """
            UNWIND $rows AS row
            MATCH (a:Entity {session_id: 'hub', name: row.actor, entity_type: 'actor'})
            CREATE (e:Event {session_id: 'hub', seq: row.seq, hash: row.hash, type: 'decision.made'})
            CREATE (e)-[:PROJECTED_ENTITY]->(d:Entity {session_id: 'hub', name: 'decision ' + row.seq,
              entity_type: 'decision', summary: row.summary, valid_from: datetime(row.at),
              source_event_seq: row.seq, source_event_hash: row.hash})
            CREATE (a)-[r:RELATES {relation_type: 'made_decision', valid_from: d.valid_from, inferred: false,
              confidence: 1.0, source_event_seq: row.seq, source_event_hash: row.hash}]->(d)
            CREATE (a)-[twin:MADE_DECISION]->(d) SET twin = properties(r)
            WITH e MATCH (p:Event {session_id: 'hub', seq: e.seq - 1})
            CREATE (p)-[:NEXT_EVENT]->(e)-[:PREVIOUS_EVENT]->(p)""";

    private final Random random = new Random(1);

    private final Bench bench;
    private final int events;

    private GraphBenchmark(Bench bench) {
        this.bench = bench;
        this.events = 100_000 * bench.scale;
    }

    static void run(Bench bench) throws Exception {
        new GraphBenchmark(bench).run();
    }

    /** Every event is a decision. One actor makes 10,000 of the latest 100,000, whatever the size. */
    private void run() throws Exception {
        SealedLog log = new SealedLog("hub");
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int seq = 1; seq <= events; seq++) {
            String actor = seq % 10 == 0 && seq > events - 100_000 ? "hub" : "actor" + seq % 1000;
            String summary = BenchmarkLog.commonWords(random, 8);
            log.add("decision.made", actor, "{'decision':'decision " + seq + "','summary':'" + summary + "'}");
            String at = SealedLog.START.plusSeconds(seq - 1).toString();
            rows.add(Map.of("seq", seq, "actor", actor, "summary", summary, "hash", log.hash(seq), "at", at));
        }
        bench.figure("Decisions", "%,d", events);
        String path = log.writeTo(bench.home).toString();
        try (Launched dashboard = bench.launch("--eventloom-path", path)) {
            measure("Built in", dashboard, "eventloom");
        }
        try (Neo4jProcess neo4j = new Neo4jProcess(bench.home.resolve("neo4j"))) {
            fill(neo4j, rows);
            try (Launched dashboard = bench.launch(
                    Map.of("NEO4J_PASSWORD", Neo4jProcess.PASSWORD),
                    "--eventloom-path",
                    path,
                    "--neo4j-uri",
                    neo4j.uri())) {
                measure("Neo4j", dashboard, "neo4j");
            }
        }
    }

    private void fill(Neo4jProcess neo4j, List<Map<String, Object>> rows) {
        Neo4jSeeder.createSchema(neo4j);
        neo4j.run(
                "UNWIND $names AS name CREATE (:Entity {session_id: 'hub', name: name, entity_type:"
                        + " 'actor', valid_from: datetime('2026-05-01')})",
                Map.of(
                        "names",
                        rows.stream().map(row -> row.get("actor")).distinct().toList()));
        for (int from = 0; from < events; from += BATCH) {
            neo4j.run(DECISIONS, Map.of("rows", rows.subList(from, from + BATCH)));
        }
    }

    /** No two requests are alike, so none is answered from a cache. */
    private void measure(String name, Launched dashboard, String source) throws Exception {
        LogBenchmark.awaitStatus(dashboard, "Following(?!.*Indexing)");
        bench.time(name + ": the Graph page, the first time", 1, i -> dashboard.page("/graph"));
        await().atMost(Duration.ofMinutes(3)).ignoreExceptions().until(() -> {
            JsonNode hub = dashboard.json("/graph/neighborhood?node_id=hub").get("graph");
            return hub.get("total_nodes").asInt() == 10_001
                    && hub.get("source").asText().equals(source);
        });
        Map<String, IntFunction<String>> requests = new LinkedHashMap<>();
        requests.put("1 hop from the hub", i -> "/api/graph/neighborhood?node_id=hub&limit=" + (100 + i));
        requests.put("2 hops from the hub", i -> "/api/graph/neighborhood?node_id=hub&hops=2&limit=" + (250 - i));
        requests.put(
                "2 hops from a neighbour",
                i -> "/api/graph/neighborhood?hops=2&node_id=decision+" + (events - 10 * random.nextInt(10_000)));
        requests.put("a search", i -> "/api/graph/search?q=decision+" + recent());
        requests.put("the Graph page as of a random event", i -> "/graph?as_of=" + recent());
        requests.put("a checkout", i -> "/checkout?query=" + question());
        for (var request : requests.entrySet()) {
            boolean scans = request.getKey().matches("a search|the Graph.*");
            bench.time(name + ": " + request.getKey(), scans ? 10 : REQUESTS, i -> {
                String path = request.getValue().apply(i);
                assertThat(dashboard.page(path))
                        .contains(path.startsWith("/api") ? "\"source\":\"" + source + "\"" : "<main");
            });
        }
    }

    private int recent() {
        return events - random.nextInt(100_000);
    }

    private String question() {
        return List.of("", "what+did+we+decide+about+", "how+many+times+").get(random.nextInt(3))
                + BenchmarkLog.commonWords(random, 3).replace(' ', '+');
    }
}
