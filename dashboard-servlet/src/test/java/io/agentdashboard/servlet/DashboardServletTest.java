package io.agentdashboard.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.api.testing.internal.InMemoryRuns;
import io.agentdashboard.core.Dashboard;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DashboardServletTest {

    private static final InMemoryRuns RUNS =
            new InMemoryRuns("jobs").put("a", "<script>alert(1)</script>", 4_000_000_000L);
    private static Host host;

    @BeforeAll
    static void start() {
        host = new Host(new DashboardServlet(
                Dashboard.builder().source(RUNS).view(new QueueView()).build()));
    }

    @AfterAll
    static void stop() {
        host.close();
    }

    @Test
    void aPlugInPageGetsAMenuEntryItsStylesAndATwin() {
        Document page = page("/queue");
        assertThat(page.select(".sidebar [aria-current]").text()).isEqualTo("Queue");
        assertThat(page.select("#newest").text()).isEqualTo("<script>alert(1)</script>");
        assertThat(follow(page, "link[href$=queue.css]").body()).contains("#count");
        assertThat(follow(page, "link[rel=alternate]").body())
                .matches("\\{\"run_count\":\\d+,\"newest_task\":\"<script>.*\",\"load\":null,\"state\":\"ok\"}");
    }

    @Test
    void aBrokenTemplateNamesItsLineAndKeepsTheShell() {
        HttpResponse<String> response = host.get("/queue?break=1");
        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body()).contains("line 4 of queue.ftlh", "Sessions");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a/b",
                "..",
                ".",
                "",
                "50% + 1",
                "a;b?c#d",
                "back\\slash",
                "~2F",
                "日本語 🙂",
                "line\nbreak",
                "\"><b>"
            })
    void anyIdSurvivesItsLinks(String id) {
        RUNS.put(id, "Task", 1)
                .put(
                        id,
                        TaskGraph.of(
                                List.of(TaskNode.builder(id + "!", NodeState.QUEUED)
                                        .build()),
                                List.of()));
        String link = page("/sessions").select("tr").stream()
                .filter(row -> row.attr("data-key").equals("jobs/" + id))
                .findFirst()
                .orElseThrow()
                .select(".session-link")
                .attr("abs:href");
        Document overview = Jsoup.parse(host.send("GET", URI.create(link)).body(), link);
        assertThat(overview.select(".task [data-copy]").attr("data-copy")).isEqualTo(id);

        HttpResponse<String> dag = follow(overview, ".nav-link:contains(DAG)");
        Document detail = Jsoup.parse(
                follow(Jsoup.parse(dag.body(), dag.uri().toString()), "a.node").body());
        assertThat(detail.select(".node-detail").attr("data-key")).isEqualTo(id + "!");
    }

    @ParameterizedTest
    @CsvSource({
        "'', /",
        "?q=a%20b, /?q=a%20b",
        "/sessions/, /sessions",
        "/sessions/a/dag/?node=x, /sessions/a/dag?node=x"
    })
    void redirectsToWhereRelativeLinksWork(String from, String to) {
        String location = host.get(from).headers().firstValue("Location").orElseThrow();
        assertThat(location).startsWith(".");
        assertThat(host.uri(from).resolve(location)).isEqualTo(host.uri(to));
    }

    @ParameterizedTest
    @CsvSource({
        "/api/sessions/ghost, 404, not_found",
        "/api/nowhere, 404, not_found",
        "/api/sessions?limit=0, 400, bad_request",
        "/static/1/nothing.js, 404, not_found"
    })
    void errorsHaveACodeAndAMessage(String path, int status, String code) {
        HttpResponse<String> response = host.get(path);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.body()).matches("\\{\"error\":\"" + code + "\",\"message\":\".+\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "DELETE", "PATCH", "OPTIONS"})
    void onlyReadsAreAllowed(String method) {
        HttpResponse<String> response = host.send(method, host.uri("/api/sessions"));
        assertThat(response.statusCode()).isEqualTo(405);
        assertThat(response.body()).contains("read_only");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/api/status", "/health", "/sse/"})
    void headHasNoBody(String path) {
        assertThat(host.send("HEAD", host.uri(path)))
                .extracting(HttpResponse::statusCode, HttpResponse::body)
                .containsExactly(200, "");
    }

    @Test
    void assetsAreCachedForGoodOnlyUnderTheirOwnVersion() {
        URI asset = URI.create(page("/").select("link[href$=daisyui.css]").attr("abs:href"));
        assertThat(host.send("GET", asset, "Accept-Encoding", "gzip").headers().map())
                .containsEntry("content-encoding", List.of("gzip"))
                .containsEntry("cache-control", List.of("public, max-age=31536000, immutable"));
        assertThat(host.send("GET", asset, "Accept-Encoding", "gzip;q=0")
                        .headers()
                        .firstValue("Content-Encoding"))
                .isEmpty();
        assertThat(host.get("/static/older/shell.js").headers().firstValue("Cache-Control"))
                .contains("no-store");
    }

    private static Document page(String path) {
        return Jsoup.parse(host.get(path).body(), host.uri(path).toString());
    }

    private static HttpResponse<String> follow(Document page, String selector) {
        HttpResponse<String> response =
                host.send("GET", URI.create(page.selectFirst(selector).absUrl("href")));
        assertThat(response.statusCode()).isEqualTo(200);
        return response;
    }
}
