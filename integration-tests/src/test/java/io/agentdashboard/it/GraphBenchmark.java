package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.testing.internal.SealedLog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;

/** Prints the figures for the graph and the checkout in docs/performance.md. Started by {@code ./benchmark graph}. */
final class GraphBenchmark {

    private static final int EVENTS = 100_000;
    private static final int REQUESTS = 100;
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

    private GraphBenchmark() {}

    static void run(Path home) throws Exception {
        Timings.heading();
        GraphBenchmark benchmark = new GraphBenchmark();
        benchmark.hub(home);
        benchmark.checkout(home);
    }

    /** Every event is a decision, and every tenth is made by the same actor. */
    private void hub(Path home) throws Exception {
        SealedLog log = new SealedLog("hub");
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int seq = 1; seq <= EVENTS; seq++) {
            String actor = seq % 10 == 0 ? "hub" : "actor" + seq % 1000;
            String summary = LogBenchmark.words(random, 8);
            log.add("decision.made", actor, "{'decision':'decision " + seq + "','summary':'" + summary + "'}");
            rows.add(Map.of(
                    "seq",
                    seq,
                    "actor",
                    actor,
                    "summary",
                    summary,
                    "hash",
                    log.hash(seq),
                    "at",
                    SealedLog.START.plusSeconds(seq - 1).toString()));
        }
        String path = log.writeTo(home).toString();
        try (Launched dashboard = LogBenchmark.withSmallHeap(home, "--eventloom-path", path)) {
            neighborhoods("Built in", dashboard, "eventloom");
        }
        try (Neo4jProcess neo4j = new Neo4jProcess(home.resolve("neo4j"))) {
            Neo4jSeeder.createSchema(neo4j);
            neo4j.run(
                    "UNWIND $names AS name CREATE (:Entity {session_id: 'hub', name: name, entity_type:"
                            + " 'actor', valid_from: datetime('2026-05-01')})",
                    Map.of(
                            "names",
                            rows.stream()
                                    .map(row -> row.get("actor"))
                                    .distinct()
                                    .toList()));
            for (int from = 0; from < EVENTS; from += BATCH) {
                neo4j.run(DECISIONS, Map.of("rows", rows.subList(from, from + BATCH)));
            }
            String password = Files.writeString(home.resolve("password"), Neo4jProcess.PASSWORD)
                    .toString();
            try (Launched dashboard = LogBenchmark.withSmallHeap(
                    home, "--eventloom-path", path, "--neo4j-uri", neo4j.uri(), "--neo4j-password-file", password)) {
                neighborhoods("Neo4j", dashboard, "neo4j");
            }
        }
    }

    private void neighborhoods(String name, Launched dashboard, String source) throws Exception {
        LogBenchmark.awaitStatus(dashboard, "Following(?!.*Indexing)");
        Timings.report(name + ": the graph page, the first time", 1, i -> Timings.time(() -> dashboard.page("/graph")));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> dashboard
                                .json("/graph/neighborhood?node_id=hub")
                                .at("/graph/total_nodes")
                                .asInt()
                        == 10_001);
        measure(
                name + ": 1 hop from the hub, the first 100 times",
                dashboard,
                source,
                i -> "neighborhood?node_id=hub&limit=" + (100 + i));
        measure(
                name + ": the same, the next 100 times",
                dashboard,
                source,
                i -> "neighborhood?node_id=hub&inferred=false&limit=" + (100 + i));
        measure(
                name + ": 2 hops from the hub",
                dashboard,
                source,
                i -> "neighborhood?node_id=hub&hops=2&limit=" + (250 - i));
        measure(
                name + ": 2 hops from one of its neighbours",
                dashboard,
                source,
                i -> "neighborhood?hops=2&node_id=decision+" + 10 * (1 + random.nextInt(EVENTS / 10)));
        measure(name + ": a new search", dashboard, source, i -> "search?q=decision+" + random.nextInt(EVENTS));
        Timings.report(
                name + ": the graph page, as of a random event",
                REQUESTS / 4,
                i -> Timings.time(() -> dashboard.page("/graph?as_of=" + random.nextInt(EVENTS))));
        Timings.report(
                name + ": a new checkout",
                REQUESTS,
                i -> Timings.time(() -> dashboard.page("/checkout?query=" + question())));
    }

    /** No two requests are alike, so none is answered from a cache. */
    private void measure(String name, Launched dashboard, String source, IntFunction<String> request) throws Exception {
        Timings.report(name, REQUESTS, i -> {
            Thread.sleep(20);
            return Timings.time(() -> assertThat(dashboard.page("/api/graph/" + request.apply(i)))
                    .contains("\"source\":\"" + source + "\""));
        });
    }

    private void checkout(Path home) throws Exception {
        Path file = home.resolve("mixed.jsonl");
        LogBenchmark.generate(file, EVENTS);
        try (Launched dashboard = LogBenchmark.withSmallHeap(home, "--eventloom-path", file.toString())) {
            LogBenchmark.awaitStatus(dashboard, "Following(?!.*Indexing)");
            Timings.report(
                    "Checkout page on 100,000 mixed events, the first time",
                    1,
                    i -> Timings.time(() -> dashboard.page("/checkout?query=" + question())));
            await().atMost(Duration.ofMinutes(1))
                    .until(() ->
                            dashboard.json("/graph/summary").at("/graph/notes").isEmpty());
            Timings.report(
                    "Checkout page on 100,000 mixed events, a new question",
                    2 * REQUESTS,
                    i -> Timings.time(() -> dashboard.page("/checkout?query=" + question())));
        }
    }

    private String question() {
        return List.of("", "what+did+we+decide+about+", "how+many+times+").get(random.nextInt(3))
                + LogBenchmark.words(random, 3).replace(' ', '+') + "+w" + random.nextInt(50_000);
    }
}
