package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.qdrant.PostgrestSource;
import io.agentdashboard.servlet.Access;
import io.agentdashboard.servlet.AccessPolicy;
import io.agentdashboard.servlet.DashboardServlet;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The pages and routes of memories, contacts and audit, on a real Qdrant and PostgREST. */
class VectorPagesIT {

    private static final String ODD = URLEncoder.encode(VectorStory.ODD, UTF_8);

    @TempDir
    static Path home;

    private static QdrantProcess qdrant;
    private static PostgrestProcess postgrest;
    private static OllamaDouble ollama;
    private static Launched dashboard;
    private static String desk;

    @BeforeAll
    static void start() throws IOException {
        qdrant = new QdrantProcess(home.resolve("qdrant"));
        VectorStory.seed(qdrant);
        qdrant.index("episodes", VectorStory.INDEXES);
        postgrest = new PostgrestProcess();
        postgrest.sql(ContactsIT.ROWS + "update contacts set name = 'Note 1 on Docker' where name = 'Docker desk';");
        desk = postgrest
                .sql("select id from contacts where email like 'front%'")
                .strip();
        ollama = new OllamaDouble();
        dashboard = new Launched(
                home,
                Map.of("QDRANT_API_KEY", QdrantProcess.READ_KEY, "SUPABASE_KEY", PostgrestProcess.jwt("reader")),
                "--qdrant-url",
                qdrant.url,
                "--ollama-url",
                ollama.url,
                "--supabase-url",
                postgrest.url);
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable running : Stream.of(dashboard, ollama, postgrest, qdrant)
                .filter(Objects::nonNull)
                .toList()) {
            running.close();
        }
    }

    @Test
    void statisticsCountEverything() throws IOException {
        JsonNode stats = dashboard.json("/stats");
        assertThat(stats.get("collection_counts"))
                .isEqualTo(
                        QdrantProcess.json("{'audit_log': 12, 'episodes': 65, 'learnings': 65, 'memory_links': 20}"));
        assertThat(stats.get("sensitivity_breakdown"))
                .isEqualTo(QdrantProcess.json("{'public': 19, 'internal': 19, 'confidential': 19, 'restricted': 73}"));
        assertThat(stats.at("/type_distribution/learning").asInt()).isEqualTo(65);
        assertThat(stats.at("/top_projects/0/project").asText()).isEqualTo("project-3");
        assertThat(stats.get("timeline_90d")).hasSize(90);
        assertThat(stats.get("timeline_90d").findValues("count").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(119);
        assertThat(stats.get("recent")).hasSize(10);
        assertThat(stats.get("partial").asBoolean()).isFalse();
    }

    @Test
    void filtersTakeQuotesAndCommasAndPagesAgreeWithCursors() throws IOException {
        assertThat(dashboard.json("/memories?project=" + ODD).get("total").asInt())
                .isEqualTo(26);
        assertThat(dashboard.json("/memories?type=" + ODD).get("total").asInt()).isEqualTo(22);
        assertThat(dashboard
                        .json("/memories?tags=shared&tag=" + ODD)
                        .get("total")
                        .asInt())
                .isEqualTo(33);
        String quoted = URLEncoder.encode("shared,\"" + VectorStory.ODD.replace("\"", "\"\"") + '"', UTF_8);
        assertThat(dashboard.json("/memories?tags=" + quoted).get("total").asInt())
                .isEqualTo(33);

        JsonNode first = dashboard.json("/memories");
        assertThat(first.at("/memories/0/id").textValue()).isEqualTo(VectorStory.BIG_ID);
        assertThat(dashboard.json("/memories?page=2").get("memories"))
                .hasSize(50)
                .isEqualTo(dashboard
                        .json("/memories?cursor=" + first.get("next_cursor").asText())
                        .get("memories"));
        assertThat(dashboard.json("/memories?page=3").get("has_more").asBoolean())
                .isFalse();
        assertThat(Stream.of("cursor=x", "page=101", "after=soon", "sensitivity=top", "limit=0")
                        .map(query -> dashboard.get("/api/memories?" + query).statusCode()))
                .containsOnly(400);
    }

    @Test
    void aSearchRanksAcrossCollectionsAndMarksItsWords() throws IOException {
        JsonNode results = Launched.JSON
                .readTree(dashboard
                        .post("/api/search", "{\"query\": \"docker\", \"max_results\": 200, \"score_threshold\": 0.7}")
                        .body())
                .get("results");
        assertThat(results.findValues("score").stream().map(JsonNode::asDouble))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .allMatch(score -> score > 0.7);
        assertThat(results.findValuesAsText("collection")).containsOnly("learnings", "episodes");
        assertThat(dashboard
                        .json("/search?query=x&in:episodes=1")
                        .get("results")
                        .findValuesAsText("collection"))
                .containsOnly("episodes");
        assertThat(dashboard.page("/search?query=script+docker"))
                .contains("<mark>Docker</mark> &lt;<mark>script</mark>&gt;");
    }

    @Test
    void theGraphKeepsTheMostRecalledAndTheStrongLinks() throws IOException {
        assertThat(dashboard.json("/graph-data?max_nodes=2").findValuesAsText("recall_count"))
                .containsExactly("129", "128");
        JsonNode strong = dashboard.json("/graph-data?min_link_strength=0.8&unlinked=false");
        assertThat(strong.findValuesAsText("strength")).containsExactly("0.9", "0.85", "0.8");
        assertThat(strong.get("nodes")).hasSize(4);
        assertThat(strong.at("/notes/0").asText()).startsWith("1 link is left out");
        assertThat(dashboard
                        .json("/graph?collection=learnings&focus=" + VectorStory.BIG_ID)
                        .at("/links/nodes")
                        .findValuesAsText("recall_count"))
                .containsExactly("0", "1", "2");
    }

    @Test
    void addressesAreMaskedUntilARevealIsRecordedAndExported() throws IOException {
        assertThat(dashboard.json("/contacts/" + desk).get("memories")).hasSize(1);
        assertThat(dashboard.post("/api/contacts/" + desk + "/reveal-email", "").body())
                .contains("front.desk@acme.example");
        assertThat(home.resolve(".local/state/agent-dashboard/audit.jsonl"))
                .content()
                .contains(desk)
                .doesNotContain("@");

        for (String path : List.of("/contacts", "/contacts/" + desk, "/decisions", "/export/decisions")) {
            assertThat(dashboard.page(path) + dashboard.page("/api" + path))
                    .contains("***@")
                    .doesNotContain("front.desk", "back.office", "private.person");
        }
        JsonNode reveals = dashboard.json("/decisions?event_type=email_reveal");
        assertThat(reveals.at("/decisions/0/context/contact_id").asText()).isEqualTo(desk);
        assertThat(reveals.get("decisions").findValuesAsText("source")).contains("dashboard", "qdrant");
        assertThat(dashboard
                        .page("/api/export/decisions?outcome=rejected&operator=" + ODD)
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .contains(",human_gate,'=SUM(A1) PUBLIC-TEXT,", ",\"a, \"\"b\"\" & <i>c</i>\",rejected,");
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERNAL", "CONFIDENTIAL"})
    void aClearanceHoldsOnEveryPage(Sensitivity clearance, @TempDir Path base) throws Exception {
        Dashboard embedded = Dashboard.builder()
                .source(qdrant.source().ollama(ollama.url).connect())
                .source(PostgrestSource.builder(postgrest.url)
                        .key(PostgrestProcess.jwt("reader"))
                        .connect())
                .stateFolder(base)
                .build();
        Access access = Access.builder()
                .policy(request -> Optional.of(new AccessPolicy.Caller("caller", clearance)))
                .build();
        int above = clearance.ordinal() + 1;
        try (TomcatHost host = new TomcatHost(base)) {
            var context = host.mount("", "/*", new DashboardServlet(embedded, access), true);
            for (String path : List.of(
                    "/",
                    "/stats",
                    "/memories?limit=200",
                    "/memories/episodes/9?similar=50",
                    "/analytics",
                    "/graph?unlinked=true",
                    "/graph-data",
                    "/search?query=docker&max_results=200&max_sensitivity=restricted",
                    "/decisions",
                    "/export/decisions")) {
                assertThat(host.get(path).body() + host.get("/api" + path).body())
                        .as(path)
                        .contains("PUBLIC-TEXT")
                        .doesNotContain(
                                "RESTRICTED-TEXT",
                                Sensitivity.values()[above] + "-TEXT",
                                "project-3",
                                "project-" + above);
            }
            assertThat(Launched.JSON
                            .readTree(host.get("/api/stats").body())
                            .get("total")
                            .asInt())
                    .isEqualTo(19 * above);
            assertThat(host.get("/api/memories?sensitivity=restricted").body()).contains("\"total\":0");
            assertThat(host.get("/api/memories/learnings/36").body())
                    .contains("not_found")
                    .isEqualTo(host.get("/api/memories/learnings/1").body());
            assertThat(host.get("/api/contacts").statusCode()).isEqualTo(clearance == Sensitivity.INTERNAL ? 403 : 200);

            host.undeploy(context);
            assertThat(host.warnings).isEmpty();
        }
    }

    @Test
    void scrollingAddsRowsAndAnOpenRowSurvivesANewMemory() {
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            page.navigate(dashboard.url + "/memories");
            PlaywrightAssertions.assertThat(page.locator(".memory")).hasCount(50);
            page.click(".memory >> nth=1");
            PlaywrightAssertions.assertThat(page.locator(".memory[open] .result"))
                    .hasCount(5);
            for (int count : List.of(100, 130)) {
                page.locator(".memory").last().scrollIntoViewIfNeeded();
                PlaywrightAssertions.assertThat(page.locator(".memory")).hasCount(count);
            }
            qdrant.put(
                    "learnings",
                    List.of(QdrantProcess.point(
                            1,
                            List.of(1, 0, 0),
                            Map.of(
                                    "content",
                                    "Just now",
                                    "timestamp",
                                    Instant.now().toString()))));
            try {
                page.waitForSelector(".memory:first-child:has-text('Just now')");
                assertThat(page.locator(".memory").count()).isEqualTo(131);
                PlaywrightAssertions.assertThat(page.locator("[rel=next]")).isHidden();
            } finally {
                qdrant.send("POST", "/collections/learnings/points/delete?wait=true", Map.of("points", List.of(1)));
                Tools.soon()
                        .until(() -> !dashboard.page("/api/stats").contains("Just now")
                                && dashboard
                                                .json("/stats")
                                                .at("/type_distribution/learning")
                                                .asInt()
                                        == 65
                                && dashboard
                                                .json("/stats")
                                                .at("/sensitivity_breakdown/restricted")
                                                .asInt()
                                        == 73);
            }

            page.click(".memory[open] >> text=View in graph");
            page.waitForSelector("#graph-canvas canvas");
            assertThat(page.textContent("#graph-selection")).contains("Note 1 ");
            page.locator("[name=min_link_strength]").fill("0.05");
            PlaywrightAssertions.assertThat(page.locator("#graph-nodes li")).hasCount(3);

            page.navigate(dashboard.url + "/contacts/" + desk);
            page.click("text=Reveal");
            PlaywrightAssertions.assertThat(page.locator(".address")).hasText("front.desk@acme.example");
            assertThat(chromium.complaints).isEmpty();
        }
    }

    @Test
    void aCrawlRunsNoStoredScriptAndChangesNothing() throws IOException {
        Supplier<List<JsonNode>> stored = () -> Stream.of("learnings", "episodes", "memory_links", "audit_log")
                .flatMap(name -> Stream.of(
                        qdrant.send("GET", "/collections/" + name, Map.of()).get("payload_schema"),
                        qdrant.send("POST", "/collections/" + name + "/points/scroll", Map.of("limit", 999))))
                .toList();
        List<JsonNode> before = stored.get();
        try (Chromium chromium = new Chromium()) {
            Crawler crawler = new Crawler(chromium.newPage(), dashboard.url);
            crawler.crawl();
            assertThat(crawler.faults).isEmpty();
            assertThat(chromium.complaints).isEmpty();
        }
        assertThat(stored.get()).isEqualTo(before);
        assertThat(dashboard.errors()).isEmpty();
    }
}
