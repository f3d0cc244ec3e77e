package io.agentdashboard.it;

import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;

/** Memory pages on the points of a real Qdrant, with no index and then with indexes. */
final class VectorBenchmark {

    private static final int DIMENSIONS = 768;
    private static final int REQUESTS = 100;
    private static final List<String> TYPES = List.of("learning", "trajectory", "procedure", "episode", "decision");
    private static final List<String> LEVELS = List.of("public", "internal", "confidential", "restricted");

    private final QdrantProcess qdrant;
    private final OllamaDouble ollama;
    private final Launched dashboard;
    private final Bench bench;
    private String cursor = "";

    private VectorBenchmark(Bench bench, QdrantProcess qdrant, OllamaDouble ollama, Launched dashboard) {
        this.bench = bench;
        this.qdrant = qdrant;
        this.ollama = ollama;
        this.dashboard = dashboard;
    }

    static void run(Bench bench) throws Exception {
        try (QdrantProcess qdrant = new QdrantProcess(bench.home.resolve("qdrant"));
                OllamaDouble ollama = new OllamaDouble()) {
            ollama.model = text -> vector(text.hashCode());
            fill(qdrant, 100_000 * bench.scale);
            bench.figure("Points", "%,d", 100_000 * bench.scale);
            for (String indexes : List.of("No index: ", "Indexes: ")) {
                if (indexes.startsWith("Indexes")) {
                    qdrant.index("memories", VectorStory.INDEXES);
                }
                await().atMost(Duration.ofMinutes(30))
                        .until(() -> qdrant.send("GET", "/collections/memories", Map.of())
                                .get("status")
                                .asText()
                                .equals("green"));
                try (Launched dashboard = bench.launch(
                        Map.of("QDRANT_API_KEY", QdrantProcess.READ_KEY),
                        "--qdrant-url",
                        qdrant.url,
                        "--ollama-url",
                        ollama.url)) {
                    new VectorBenchmark(bench, qdrant, ollama, dashboard).measure(indexes);
                }
            }
        }
    }

    private void measure(String indexes) throws Exception {
        bench.time(
                indexes + "statistics, the first time",
                1,
                i -> Tools.soon()
                        .until(() -> dashboard.json("/stats").get("problems").isEmpty()));
        bench.time(
                indexes + "memories as JSON, following the cursor",
                REQUESTS,
                i -> cursor = dashboard
                        .json("/memories?cursor=" + cursor)
                        .get("next_cursor")
                        .asText());
        bench.time(indexes + "the Memories page", REQUESTS, i -> dashboard.page("/memories"));
        bench.time(
                indexes + "the same, with another filter each time",
                REQUESTS,
                i -> dashboard.page("/memories?type=" + TYPES.get(i % 5) + "&project=project-" + i / 5));
        bench.time(indexes + "statistics, cached", REQUESTS, i -> dashboard.page("/api/stats"));
        bench.time(indexes + "Home", REQUESTS, i -> dashboard.page("/"));
        bench.report(indexes + "what a search for 50 adds", REQUESTS, i -> {
            // The first call brings the points into Qdrant's caches for both.
            direct("query " + i);
            return Bench.millis(() -> dashboard.post("/api/search", "{\"query\": \"query " + i + "\"}"))
                    - direct("query " + i);
        });
        bench.time(indexes + "Analytics, the first time", 1, i -> dashboard.page("/analytics"));
        bench.time(indexes + "Analytics", 20, i -> dashboard.page("/analytics"));
        bench.time(
                indexes + "a graph of 500 nodes, with another filter each time",
                10,
                i -> dashboard.page("/api/graph-data?min_link_strength=0." + i));
        bench.liveHeap(indexes.startsWith("No") ? "with no index" : "with indexes", dashboard);
    }

    /** Qdrant's own time is what it reports, so none of a client's work is counted in it. */
    private double direct(String query) throws Exception {
        HttpRequest embed = HttpRequest.newBuilder(URI.create(ollama.url + "/api/embed"))
                .POST(HttpRequest.BodyPublishers.ofString("{\"input\": \"" + query + "\"}"))
                .build();
        return Bench.millis(() -> QdrantProcess.CLIENT.send(embed, HttpResponse.BodyHandlers.discarding()))
                + 1000
                        * qdrant.exchange(
                                        "POST",
                                        "/collections/memories/points/query",
                                        Map.of("query", vector(query.hashCode()), "limit", 50, "with_payload", true))
                                .get("time")
                                .asDouble();
    }

    private static void fill(QdrantProcess qdrant, int points) {
        // A sparse search graph, which two cores can build in a minute.
        qdrant.send(
                "PUT",
                "/collections/memories",
                Map.of(
                        "vectors",
                        Map.of("size", DIMENSIONS, "distance", "Cosine"),
                        "hnsw_config",
                        Map.of("m", 8, "ef_construct", 16, "payload_m", 0)));
        Random random = new Random(1);
        Instant now = Instant.now();
        for (int start = 0; start < points; start += 1000) {
            qdrant.put(
                    "memories",
                    IntStream.range(start, start + 1000)
                            .mapToObj(i -> QdrantProcess.point(
                                    new UUID(random.nextLong(), random.nextLong()).toString(),
                                    vector(i),
                                    Map.of(
                                            "content",
                                                    ("Memory " + i + " of what the agent learned on a task. ")
                                                            .repeat(8),
                                            "type", TYPES.get(random.nextInt(5)),
                                            "project", "project-" + random.nextInt(40),
                                            "tags", List.of("tag-" + random.nextInt(100), "tag-" + random.nextInt(10)),
                                            "sensitivity", LEVELS.get(random.nextInt(4)),
                                            "recall_count", (int) Math.abs(20 * random.nextGaussian()),
                                            "timestamp",
                                                    now.minusSeconds(random.nextInt(200 * 86_400))
                                                            .toString())))
                            .toList());
        }
    }

    /** Small whole numbers, which are quick to send. */
    private static float[] vector(int seed) {
        Random random = new Random(seed * 2_654_435_761L);
        float[] vector = new float[DIMENSIONS];
        for (int i = 0; i < DIMENSIONS; i++) {
            vector[i] = random.nextInt(17) - 8;
        }
        return vector;
    }
}
