package io.agentdashboard.it;

import static io.agentdashboard.it.QdrantProcess.point;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Qdrant and Ollama refusing, hanging, going down and coming back, as the launcher shows it. */
class VectorFaultsIT {

    @TempDir
    Path home;

    private QdrantProcess qdrant;
    private OllamaDouble ollama;
    private Launched dashboard;

    @BeforeEach
    void start() throws IOException {
        qdrant = new QdrantProcess(home.resolve("qdrant"));
        ollama = new OllamaDouble();
        qdrant.create("notes", 3, "Cosine");
        qdrant.put("notes", List.of(point(1, List.of(1, 0, 0), "{'content': 'Docker note'}")));
    }

    @AfterEach
    void stop() throws Exception {
        for (AutoCloseable running :
                Stream.of(dashboard, ollama, qdrant).filter(Objects::nonNull).toList()) {
            running.close();
        }
    }

    @Test
    void servicesThatAreDownAtStartUpStopNothingAndHeal() throws IOException {
        qdrant.close();
        ollama.stop();
        launch(QdrantProcess.READ_KEY, "--supabase-url", "http://127.0.0.1:" + Tools.freePort());

        assertThat(health())
                .isEqualTo(QdrantProcess.json(
                        "{'status': 'ok', 'qdrant_ok': false, 'ollama_ok': false, 'supabase_ok': false}"));
        Tools.soon().until(() -> dashboard.text("/").contains("Qdrant at " + qdrant.url + " cannot be reached"));
        assertThat(dashboard.get("/api/memories").statusCode()).isEqualTo(503);
        assertThat(dashboard.page("/api/export/decisions"))
                .contains("export_note", "The records of qdrant are missing");
        assertThat(dashboard
                        .get("/api/export/decisions")
                        .headers()
                        .firstValue("Content-Disposition")
                        .orElseThrow())
                .contains("decisions-partial.csv");
        assertThat(dashboard.json("/decisions").at("/problems/0/source").asText())
                .isEqualTo("qdrant");

        qdrant.start();
        Tools.soon()
                .untilAsserted(() -> assertThat(dashboard.text("/search?query=docker"))
                        .contains("Docker note", "Fell back to keywords", "Ollama at"));
        ollama.start();
        assertThat(dashboard.json("/search?query=docker").get("mode").asText()).isEqualTo("semantic");
        Tools.soon()
                .until(() -> health().get("qdrant_ok").asBoolean()
                        && health().get("ollama_ok").asBoolean());

        qdrant.signal("STOP");
        Tools.soon().until(() -> dashboard.get("/api/memories").body().contains("timed out"));
        Tools.soon().until(() -> !health().get("qdrant_ok").asBoolean());
        qdrant.signal("CONT");
        Tools.soon().until(() -> dashboard.get("/memories").body().contains("Docker note"));
        // What was down at start-up is told once, and nothing else is logged.
        assertThat(dashboard.errors().lines())
                .allMatch(line -> line.matches("(qdrant|supabase): .* cannot be reached.*"));
    }

    @Test
    void aWrongKeyIsNamedAndNotRepeated() throws IOException {
        launch("wrong-s3cret");
        assertThat(dashboard.get("/memories").body() + dashboard.errors())
                .contains("does not accept the API key")
                .doesNotContain("s3cret");
    }

    @Test
    void aRateLimitAndStrictModeEachCostOneCollectionAndAreNamed() throws IOException {
        for (String name : List.of("limited", "strict")) {
            qdrant.create(name, 3, "Cosine");
            qdrant.put(name, List.of(point(1, List.of(1, 0, 0), "{'content': 'Other', 'sensitivity': 'public'}")));
        }
        qdrant.strict("limited", "'read_rate_limit': 30");
        qdrant.strict("strict", "'condition_max_size': 1");
        launch(QdrantProcess.READ_KEY, "--qdrant-collection", "notes.unlabelled=public");

        Tools.soon()
                .pollInterval(Duration.ofMillis(10))
                .untilAsserted(() -> assertThat(dashboard.text("/search?query=a&max_sensitivity=internal"))
                        .contains(
                                "Docker note",
                                "rate limit for the collection limited",
                                "strict mode refuses a read for the collection strict"));
    }

    @Test
    void ollamaIsRetriedOnceWaitedForAndCheckedForSize() throws IOException {
        qdrant.create("wide", 4, "Cosine");
        qdrant.create("other", 3, "Cosine");
        launch(QdrantProcess.READ_KEY, "--timeout", "2", "--qdrant-collection", "other.model=absent");

        assertThat(dashboard.text("/search?query=a")).contains("wide have 4 dimensions", "ollama pull absent");
        assertThat(ollama.requests).hasSize(2);

        String search = "/search?query=docker&collections=notes";
        ollama.drops.set(1);
        assertThat(dashboard.json(search).get("mode").asText()).isEqualTo("semantic");
        ollama.drops.set(3);
        assertThat(dashboard.json(search).get("mode").asText()).isEqualTo("keyword");
        assertThat(ollama.drops.getAndSet(0)).isEqualTo(1);

        // Longer than the dashboard's own timeout, as when a model is loaded.
        ollama.delay = Duration.ofSeconds(3);
        assertThat(dashboard.json(search).get("mode").asText()).isEqualTo("semantic");
        ollama.delay = Duration.ofMinutes(1);
        assertThat(dashboard.text(search)).contains("Docker note", "no answer within 10 s");
        assertThat(health().get("ollama_ok").asBoolean()).isFalse();
    }

    @Test
    void aUrlInTheEnvironmentAddsToTheUsualSourcesAndAFlagDisplacesThem() throws IOException {
        dashboard = new Launched(home, Map.of("QDRANT_URL", qdrant.url));
        assertThat(dashboard.json("/status").get("sources").findValuesAsText("id"))
                .containsExactly("duckdb", "eventloom", "qdrant");
        assertThat(dashboard.get("/memories").body()).contains("asks for an API key");
        dashboard.close();

        launch(QdrantProcess.READ_KEY);
        assertThat(dashboard.json("/status").get("sources").findValuesAsText("id"))
                .containsExactly("qdrant");
    }

    private void launch(String key, String... more) throws IOException {
        dashboard = new Launched(
                home,
                Map.of("QDRANT_API_KEY", key),
                Stream.concat(Stream.of("--qdrant-url", qdrant.url, "--ollama-url", ollama.url), Arrays.stream(more))
                        .toArray(String[]::new));
    }

    private JsonNode health() throws IOException {
        return Launched.JSON.readTree(dashboard.page("/health"));
    }

    @Test
    void aCursorDoesNotPassTheRowsOfACollectionThatHasBegunToFail() throws IOException {
        VectorStory.seed(qdrant);
        launch(QdrantProcess.READ_KEY);
        String next = "/api/memories?cursor="
                + dashboard.json("/memories").get("next_cursor").asText();
        JsonNode expected = Launched.JSON.readTree(dashboard.page(next)).get("memories");

        qdrant.strict("episodes", "'read_rate_limit': 60");
        Tools.soon()
                .pollInterval(Duration.ofMillis(10))
                .until(() -> dashboard.get(next).body().contains("would skip rows"));
        qdrant.strict("episodes", "'read_rate_limit': 1000000");
        Tools.soon()
                .until(() -> Launched.JSON
                        .readTree(dashboard.page(next))
                        .get("memories")
                        .equals(expected));
    }
}
