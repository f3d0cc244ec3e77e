package io.agentdashboard.it;

import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;

/** Memory pages on 100,000 points in a real Qdrant, with no index and then with indexes. */
final class VectorBenchmark {

    private static final int POINTS = 100_000;
    private static final int DIMENSIONS = 768;
    private static final int REQUESTS = 200;
    private static final List<String> TYPES = List.of("learning", "trajectory", "procedure", "episode", "decision");
    private static final List<String> LEVELS = List.of("public", "internal", "confidential", "restricted");

    private final QdrantProcess qdrant;
    private final OllamaDouble ollama;
    private final Launched dashboard;
    private String cursor = "";

    private VectorBenchmark(QdrantProcess qdrant, OllamaDouble ollama, Launched dashboard) {
        this.qdrant = qdrant;
        this.ollama = ollama;
        this.dashboard = dashboard;
    }

    static void run(Path home) throws Exception {
        try (QdrantProcess qdrant = new QdrantProcess(home.resolve("qdrant"));
                OllamaDouble ollama = new OllamaDouble()) {
            ollama.model = text -> vector(text.hashCode());
            fill(qdrant);
            for (String indexes : List.of("no payload index", "indexes on all six fields")) {
                await().atMost(Duration.ofMinutes(20))
                        .until(() -> qdrant.send("GET", "/collections/memories", Map.of())
                                .get("status")
                                .asText()
                                .equals("green"));
                System.out.printf("%nQdrant: %,d points of %d dimensions, %s%n", POINTS, DIMENSIONS, indexes);
                Timings.heading();
                ProcessBuilder command = Launched.command(home, "--qdrant-url", qdrant.url, "--ollama-url", ollama.url);
                command.command().add(1, "-Xmx512m");
                command.environment().put("QDRANT_API_KEY", QdrantProcess.READ_KEY);
                try (Launched dashboard = new Launched(home, command)) {
                    new VectorBenchmark(qdrant, ollama, dashboard).measure();
                }
                qdrant.index("memories", VectorStory.INDEXES);
            }
        }
    }

    private void measure() throws Exception {
        Timings.report(
                "Statistics, from start-up until they are whole",
                1,
                i -> Timings.time(() -> {
                    Tools.soon()
                            .until(() ->
                                    !dashboard.json("/stats").get("partial").asBoolean());
                    return null;
                }));
        Timings.report(
                "Memories as JSON, following the cursor",
                REQUESTS,
                i -> Timings.time(() -> cursor = dashboard
                        .json("/memories?cursor=" + cursor)
                        .get("next_cursor")
                        .asText()));
        Timings.report("Memories page", REQUESTS, i -> Timings.time(() -> dashboard.page("/memories")));
        Timings.report(
                "Memories page, another filter each time",
                REQUESTS,
                i -> Timings.time(
                        () -> dashboard.page("/memories?type=" + TYPES.get(i % 5) + "&project=project-" + i / 5)));
        Timings.report("Statistics, cached", REQUESTS, i -> Timings.time(() -> dashboard.page("/api/stats")));
        Timings.report("Home", REQUESTS, i -> Timings.time(() -> dashboard.page("/")));
        Timings.report("Search for 50: Ollama's double and Qdrant alone", REQUESTS, i -> direct("alone " + i));
        Timings.report("Search for 50: what the dashboard adds", REQUESTS, i -> {
            // The first call brings the points into Qdrant's caches for both.
            direct("query " + i);
            return Timings.time(() -> dashboard.post("/api/search", "{\"query\": \"query " + i + "\"}"))
                    - direct("query " + i);
        });
        Timings.report("Analytics, first request", 1, i -> Timings.time(() -> dashboard.page("/analytics")));
        Timings.report("Analytics, after that", 20, i -> Timings.time(() -> dashboard.page("/analytics")));
        Timings.report(
                "Graph data, 500 nodes, another filter each time",
                20,
                i -> Timings.time(() -> dashboard.page("/api/graph-data?min_link_strength=0." + i)));
    }

    /** Qdrant's own time is what it reports, so none of a client's work is counted in it. */
    private double direct(String query) throws Exception {
        HttpRequest embed = HttpRequest.newBuilder(URI.create(ollama.url + "/api/embed"))
                .POST(HttpRequest.BodyPublishers.ofString("{\"input\": \"" + query + "\"}"))
                .build();
        return Timings.time(() -> QdrantProcess.CLIENT.send(embed, HttpResponse.BodyHandlers.discarding()))
                + 1000
                        * qdrant.exchange(
                                        "POST",
                                        "/collections/memories/points/query",
                                        Map.of("query", vector(query.hashCode()), "limit", 50, "with_payload", true))
                                .get("time")
                                .asDouble();
    }

    private static void fill(QdrantProcess qdrant) {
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
        for (int start = 0; start < POINTS; start += 1000) {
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

    private static float[] vector(int seed) {
        Random random = new Random(seed * 2_654_435_761L);
        float[] vector = new float[DIMENSIONS];
        for (int i = 0; i < DIMENSIONS; i++) {
            vector[i] = random.nextFloat() - 0.5f;
        }
        return vector;
    }
}
