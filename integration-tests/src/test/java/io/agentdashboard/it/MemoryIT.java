package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import io.agentdashboard.api.testing.internal.SealedLog;
import io.agentdashboard.api.testing.internal.Story;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The graph and the checkout, on the built-in graph. */
class MemoryIT {

    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    /** Cytoscape keeps its instance on its container. */
    private static final String CY = "document.getElementById('graph-canvas')._cyreg?.cy";

    @TempDir
    static Path home;

    private static Launched dashboard;

    @BeforeAll
    static void start() throws IOException {
        Path logs = home.resolve(".eventloom");
        Story.log("default").writeTo(logs);
        new SealedLog("__refs__")
                .add("memory.ref.updated", "x", "{'name':'refs/early','session_id':'default','target_seq':3}")
                .writeTo(logs);
        Files.writeString(
                logs.resolve("edited.jsonl"),
                Story.log("edited").text().replace("No session store", "No session state"));
        SealedLog hub = new SealedLog("hub")
                .add("goal.created", MARKUP, "{'description':'" + MARKUP + "','title':'" + MARKUP + " hub'}");
        IntStream.range(0, 300)
                .forEach(i -> hub.add(
                        "task.proposed", "planner", "{'goalTitle':'" + MARKUP + " hub','taskId':'task" + i + "'}"));
        hub.writeTo(logs);
        dashboard = new Launched(home, "--eventloom-path", logs.toString());
        await().until(() -> dashboard.page("/api/status").contains("Following"));
    }

    @AfterAll
    static void stop() {
        dashboard.close();
    }

    @ParameterizedTest
    @CsvSource({
        "hops=1, 100, 201, 99, 201",
        "hops=0&limit=9999, 250, 51, 249, 51",
        "hops=7&limit=0, 1, 301, 0, 600",
        "hops=x&limit=x, 100, 201, 99, 201"
    })
    void aHubIsClampedWithTrueCounts(String query, int nodes, int omittedNodes, int edges, int omittedEdges)
            throws IOException {
        JsonNode graph = dashboard
                .json("/graph/neighborhood?session_id=hub&node_id=planner&" + query)
                .get("graph");
        assertThat(List.of(
                        graph.get("nodes").size(),
                        graph.get("omitted_nodes").asInt(),
                        graph.get("edges").size(),
                        graph.get("omitted_edges").asInt()))
                .containsExactly(nodes, omittedNodes, edges, omittedEdges);
    }

    @Test
    void theFourRoutesAnswerInZaxysShapes() throws IOException {
        JsonNode summary = dashboard.json("/graph/summary").get("graph");
        assertThat(summary.get("source").asText()).isEqualTo("eventloom");
        assertThat(summary.at("/elements/nodes")).hasSize(summary.get("nodes").asInt());
        assertThat(summary.at("/elements/edges")).hasSize(summary.get("edges").asInt());
        assertThat(summary.at("/elements/edges/0").fieldNames())
                .toIterable()
                .contains("id", "source", "target", "label", "type", "properties");

        JsonNode found = dashboard.json("/graph/search?q=SESSION+STORE").at("/graph/nodes/0");
        assertThat(List.of(
                        found.get("label").asText(),
                        found.at("/labels/0").asText(),
                        found.at("/properties/entity_type").asText()))
                .containsExactly("Use JWT", "Entity", "decision");
        JsonNode path = dashboard
                .json("/graph/path-to-event?node_id=" + found.get("id").asText())
                .get("graph");
        assertThat(path.at("/nodes/1/id").asText()).isEqualTo("event:default:10");
        assertThat(path.get("edges").findValuesAsText("type")).contains("PROJECTED_ENTITY");
        assertThat(dashboard.page("/api/graph/neighborhood?node_id=event:hub:5"))
                .contains("event-edge:hub:5:6");
        assertThat(dashboard
                        .json("/graph/neighborhood?session_id=hub&node_id="
                                + found.get("id").asText())
                        .at("/graph/nodes"))
                .isEmpty();
        assertThat(dashboard
                        .json("/graph/summary?session_id=none")
                        .at("/graph/available")
                        .asBoolean(true))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "/checkout, query_required",
        "/checkout/handoff, query_required",
        "/graph/search, query_required",
        "/graph/neighborhood, node_id_required",
        "/graph/path-to-event, node_id_required",
        "/graph?view=x, bad_request",
        "/graph?as_of=x, bad_request",
        "/graph?expand=x, bad_request",
        "/checkout?query=a&ref=refs/x, bad_request"
    })
    void aFaultyRequestHasItsCode(String path, String code) throws IOException {
        assertThat(Launched.JSON
                        .readTree(dashboard.get("/api" + path).body())
                        .get("error")
                        .asText())
                .isEqualTo(code);
    }

    @Test
    void aCheckoutCitesItsFactsAndCanLookBack() throws IOException {
        JsonNode now = dashboard.json("/checkout?query=JWT").at("/checkout/payload");
        assertThat(now.get("quality").get("answerability").asText()).isEqualTo("answer_from_memory");
        assertThat(now.at("/quality/confidence").asDouble()).isEqualTo(0.95);
        assertThat(now.get("evidence").findValuesAsText("citation"))
                .contains(Story.log("default").citation(4));
        assertThat(now.at("/lanes/graph").toString())
                .contains("Use JWT (decision) — summary=No session store", "the confidence of an inference");
        assertThat(now.at("/working_set/items").findValuesAsText("summary"))
                .startsWith("Ship login", "Add tokens", "Use JWT", "passed make test", "auth.py");
        assertThat(now.at("/guidance/feedback/payloads")).hasSize(3);

        for (String earlier : List.of("ref=refs/early", "as_of=3", "as_of=2026-05-01T00:00:02Z")) {
            assertThat(dashboard
                            .json("/checkout?query=JWT&" + earlier)
                            .at("/checkout/payload/quality/answerability")
                            .asText())
                    .isEqualTo("ask_user");
        }
        assertThat(dashboard.page("/checkout?query=JWT&as_of=yesterday"))
                .contains("value=\"yesterday\"", "as_of must be");
        assertThat(dashboard
                        .json("/checkout?query=JWT&ref=HEAD")
                        .at("/checkout/payload/ref/target_seq")
                        .asInt())
                .isEqualTo(13);
        JsonNode cut = dashboard
                .json("/checkout?query=JWT&replay_from_seq=9&max_recent_events=2")
                .at("/checkout/payload");
        assertThat(List.of(
                        cut.get("compacted").asText(),
                        cut.get("replay_event_count").asText(),
                        cut.at("/quality/confidence").asText()))
                .containsExactly("true", "2", "0.77");
    }

    @Test
    void evidenceFromTheBreakOnIsUntrustedAndTheHandoffSaysSo() throws IOException {
        JsonNode checkout =
                dashboard.json("/checkout?session_id=edited&query=JWT+tokens").at("/checkout/payload");
        assertThat(checkout.get("evidence"))
                .isNotEmpty()
                .allMatch(item -> item.get("untrusted").asBoolean()
                        == item.get("event_seq").asInt() >= 4);
        assertThat(checkout.get("warnings").toString()).contains("broken at seq 4");
        assertThat(checkout.at("/quality/answerability").asText()).isEqualTo("refresh_recommended");
        assertThat(dashboard
                        .json("/checkout?session_id=edited&query=tokens&as_of=3")
                        .at("/checkout/payload/warnings"))
                .isEmpty();
        assertThat(dashboard.page("/api/checkout/handoff?session_id=edited&query=JWT"))
                .contains("## Current facts", "**Untrusted:**", "Log integrity: broken", "no vector lane");
    }

    @ParameterizedTest
    @CsvSource({
        "view=memory, Use JWT, #4 decision made",
        "view=provenance, #4 decision made, Ship login",
        "view=temporal, #2 t1, make test",
        "view=lifecycle, passed make test, Use JWT",
        "view=retrieval&q=JWT, Use JWT, auth.py",
        "node_type=goal, Ship login, t1",
        "edge_type=has_task, Ship login, Use JWT",
        "inferred=true, Use JWT, Ship login",
        "event_type=task.completed, t1, Use JWT",
        "actor=ana, Ship login, Use JWT",
        "validity=historical, old.py, make test",
        "to=2026-05-01T00:00:03Z, Ship login, Use JWT",
        "as_of=3, t1, Use JWT"
    })
    void eachViewAndFilterShowsItsPart(String query, String shown, String hidden) {
        assertThat(Jsoup.parse(dashboard.page("/graph?" + query))
                        .select("#graph-nodes")
                        .text())
                .contains(shown)
                .doesNotContain(hidden);
    }

    @Test
    void aReaderSearchesExpandsSlidesAndFollowsAFactToItsEvent() {
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            page.navigate(dashboard.url + "/graph");
            page.fill("[name=q]", "session store");
            page.press("[name=q]", "Enter");
            awaitNodes(page, 1);
            click(page, "Use JWT");
            page.waitForSelector("#graph-selection >> text=No session store");
            Map<String, Object> placed = places(page);
            page.click("text=Expand 1 hop");
            awaitNodes(page, 3);
            assertThat(places(page)).containsAllEntriesOf(placed);
            placed = places(page);
            page.click("text=Expand 2 hops");
            awaitNodes(page, 7);
            assertThat(places(page)).containsAllEntriesOf(placed);

            placed = places(page);
            page.locator("#graph-as-of").fill("4");
            awaitNodes(page, 3);
            assertThat(placed).containsAllEntriesOf(places(page));
            page.click("text=Path to its event");
            awaitNodes(page, 4);
            assertThat(page.evaluate(CY + ".elements('.path').length")).isEqualTo(3);
            page.click("#graph-selection .citation");
            page.waitForSelector("h1:text-is('Event 4: decision.made')");

            page.navigate(dashboard.url + "/checkout");
            page.fill("[name=query]", "Friday");
            page.press("[name=query]", "Enter");
            page.click(".contexts .citation");
            page.waitForSelector("h1:text-is('Event 1: goal.created')");
            assertThat(page.innerText("main")).contains("The citation's hash matches");
            assertThat(chromium.complaints).isEmpty();
        }
    }

    @Test
    void theChainStaysOnScreenAsItsLogGrowsAndBackResetsTheForm() throws IOException {
        SealedLog live = new SealedLog("live").notes(40);
        live.writeTo(home.resolve(".eventloom"));
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            page.navigate(dashboard.url + "/graph?session_id=live&view=provenance");
            awaitNodes(page, 40);
            Map<String, Object> first = places(page);
            for (int seq = 43; seq <= 52; seq += 3) {
                live.notes(3).writeTo(home.resolve(".eventloom"));
                String newest = "event:live:" + seq;
                await().pollInSameThread().until(() -> places(page).containsKey(newest));
            }
            assertThat(places(page).values()).containsExactlyInAnyOrderElementsOf(first.values());
            assertThat(places(page)).containsEntry("event:live:40", first.get("event:live:40"));

            page.fill("[name=q]", "note 7");
            page.press("[name=q]", "Enter");
            awaitNodes(page, 1);
            page.goBack();
            awaitNodes(page, 40);
            assertThat(page.inputValue("[name=q]")).isEmpty();
            assertThat(chromium.complaints).isEmpty();
        }
    }

    @Test
    void everyLayoutGivesEachNodeAPlaceOfItsOwnAndMarkupStaysText() {
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            for (String layout : List.of("force", "hierarchical", "radial")) {
                page.navigate(dashboard.url + "/graph?session_id=hub&node=planner&layout=" + layout);
                awaitNodes(page, 40);
                assertThat(places(page).values())
                        .doesNotHaveDuplicates()
                        .noneMatch(place -> place.toString().contains("null"));
            }
            assertThat(page.innerText("#graph-count")).startsWith("40 of 303 nodes");
            click(page, MARKUP + " hub");
            page.waitForSelector("#graph-selection h2:text-is('Goal')");
            page.navigate(dashboard.url + "/checkout?session_id=hub&query=onerror");
            assertThat(page.innerText(".contexts")).contains(MARKUP);
            assertThat(chromium.complaints).isEmpty();
        }
    }

    private static void awaitNodes(Page page, int count) {
        await().atMost(Duration.ofSeconds(20))
                .pollInSameThread()
                .untilAsserted(
                        () -> assertThat(page.evaluate(CY + "?.nodes().length")).isEqualTo(count));
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Object> places(Page page) {
        return (Map<String, Object>) page.evaluate(
                "Object.fromEntries(" + CY + ".nodes().map(node => [node.id(), JSON.stringify(node.position())]))");
    }

    /** With the mouse, on the canvas. */
    private static void click(Page page, String caption) {
        List<?> at = (List<?>) page.evaluate(
                "caption => { const { x, y } = " + CY
                        + ".nodes().filter(node => node.data('caption') === caption).renderedPosition(); return"
                        + " [x, y]; }",
                caption);
        page.click(
                "#graph-canvas",
                new Page.ClickOptions()
                        .setPosition(((Number) at.get(0)).doubleValue(), ((Number) at.get(1)).doubleValue()));
    }
}
