package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** What must hold on the pages for any set of samples. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SignetPages {

    SignetStub stub;
    SignetSamples samples;
    Launched dashboard;

    abstract SignetSamples samples() throws IOException;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        samples = samples();
        stub = new SignetStub(samples);
        dashboard = new Launched(home, "--signet-url", stub.url);
    }

    @AfterAll
    void stop() {
        if (dashboard != null) {
            dashboard.close();
            stub.close();
        }
    }

    @Test
    void aCrawlCallsOnlySafeRoutesAndShowsNoSecretAndNothingForgotten() throws IOException {
        try (Chromium chromium = new Chromium()) {
            Crawler crawler = new Crawler(chromium.newPage(), dashboard.url);
            crawler.crawl();
            assertThat(crawler.faults).isEmpty();
            assertThat(chromium.complaints).isEmpty();
            assertThat(crawler.kinds.keySet())
                    .anyMatch(kind -> kind.contains("item=task"))
                    .anyMatch(kind -> kind.contains("item=chunks"))
                    .anyMatch(kind -> kind.contains("map"));

            List<String> hidden = new ArrayList<>(List.of(SignetSamples.DUMMY_TOKEN, "Forgotten:"));
            samples.rows().stream()
                    .filter(row -> !samples.liveRows().contains(row))
                    .forEach(row -> hidden.add(row.get("content").asText()));
            assertThat(crawler.bodies)
                    .hasSizeGreaterThan(40)
                    .allSatisfy(body -> assertThat(body).doesNotContain(hidden));
        }
        assertThat(dashboard.errors()).isEmpty();
        for (String id : List.of("search", "timeline", "..", "recall?q=1", "1~2F..~2Fsearch")) {
            assertThat(dashboard
                            .get("/api/memories/memories/" + id.replace("..", "~2E."))
                            .statusCode())
                    .isEqualTo(404);
        }
    }

    @Test
    void forgottenMemoriesAreLeftOutAndTheTotalIsTheTrueOne() throws IOException {
        List<String> live =
                samples.liveRows().stream().map(row -> row.get("id").asText()).toList();
        JsonNode list = dashboard.json("/memories");
        assertThat(list.get("memories").findValuesAsText("id"))
                .containsExactlyInAnyOrderElementsOf(live)
                .hasSizeLessThan(samples.rows().size());
        assertThat(list.get("total").asInt()).isEqualTo(live.size());
        assertThat(dashboard.json("/stats").get("type_distribution").properties().stream()
                        .mapToInt(type -> type.getValue().asInt())
                        .sum())
                .isEqualTo(live.size());
        for (JsonNode row : samples.rows()) {
            String id = row.get("id").asText();
            String found = dashboard
                    .post(
                            "/api/search",
                            Launched.JSON
                                    .createObjectNode()
                                    .set("query", row.get("content"))
                                    .toString())
                    .body();
            assertThat(found.contains("\"id\":\"" + id + '"')).isEqualTo(live.contains(id));
            assertThat(dashboard.get("/memories/memories/" + id).statusCode()).isEqualTo(live.contains(id) ? 200 : 404);
        }
    }

    @Test
    void aMemoryShowsItsHistoryAsDiffsAndItsTimeline() throws IOException {
        String path = "/memories/memories/" + samples.changed();
        assertThat(dashboard.page(path)).containsPattern("<del>(8081|eight)</del><ins>(8082|nine)</ins>");
        assertThat(dashboard.json(path).at("/history/timeline/entries").findValuesAsText("detail"))
                .contains("Memory saved");
        assertThat(dashboard.json(path).get("similar")).isNotEmpty();
    }

    @Test
    void theKnowledgeGraphIsOnTheGraphPage() throws IOException {
        JsonNode graph = dashboard.json("/graph").get("links");
        assertThat(graph.findValuesAsText("relation_type")).contains("uses");
        assertThat(graph.findValuesAsText("entity")).contains("true", "false");
    }

    @Test
    void deadJobsAreAWarningOnHome() {
        assertThat(dashboard.text("/")).contains("signet Dead jobs (warning) 2 jobs are dead in the memory queue");
    }

    @Test
    void theLogIsTailedAndFilteredAndItsStreamReconnects() {
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            page.navigate(dashboard.url + "/services/signet?section=logs&level=error");
            PlaywrightAssertions.assertThat(page.locator(".log-line")).hasCount(1);
            page.click(".log-line");

            stub.push("/api/logs/stream", logEvent("info", "Too mild") + logEvent("error", "First <b>é</b>"));
            page.waitForSelector(".log-line:has-text('First <b>é</b>')");
            stub.endStreams();
            stub.push("/api/logs/stream", "data: not JSON\r\n\r\n" + logEvent("error", "Second"));
            page.waitForSelector(".log-line:has-text('Second')");

            assertThat(page.locator(".log-line").count()).isEqualTo(3);
            assertThat(page.locator(".log-lines details[open]").count()).isEqualTo(1);
            page.selectOption("[name=category]", "pushed");
            PlaywrightAssertions.assertThat(page.locator(".log-line")).hasCount(2);
        }
    }

    static String logEvent(String level, String message) {
        return "data: "
                + Launched.JSON.valueToTree(Map.of(
                        "timestamp",
                        "2099-01-01T00:00:00.000Z",
                        "level",
                        level,
                        "category",
                        "pushed",
                        "message",
                        message))
                + "\n\n";
    }

    /** The panels of all four sections, by title. */
    Map<String, JsonNode> panels() throws IOException {
        Map<String, JsonNode> panels = new HashMap<>();
        for (String section : List.of("health", "pipeline", "activity", "inventory")) {
            dashboard
                    .json("/services/signet?section=" + section)
                    .get("panels")
                    .forEach(panel -> panels.put(panel.get("title").asText(), panel));
        }
        return panels;
    }
}
