package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.io.Writer;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Model calls and sandboxes of a run that is going on. */
class RunStoryIT {

    private static final String NODE = "api/v2 größe";
    private static final String BRANCH = "branch_" + NODE + "_1";

    @TempDir
    static Path home;

    private static AgentProcess agent;
    private static Launched dashboard;

    @BeforeAll
    static void start() throws IOException {
        agent = new AgentProcess(home.resolve("perspt.db"));
        dashboard = new Launched(home, Map.of("LC_ALL", "C.UTF-8"), "--duckdb", "perspt.db", "--price", "cheap=1,2");
        PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    }

    @AfterAll
    static void stop() throws IOException {
        dashboard.close();
        agent.close();
    }

    @Test
    void anOpenedPromptStaysOpenAndScrolledWhileNewCallsArriveAboveIt() throws IOException {
        agent.startSession("reading", "Task");
        calls("reading", 30, "m", "'# Title <script>alert(1)</script>' || repeat(chr(10) || 'a line', 300)");
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            page.navigate(dashboard.url + "/sessions/reading/llm");
            page.locator(".call-toggle").nth(20).click();
            Locator prompt = page.locator("[data-pinned] pre").first();
            PlaywrightAssertions.assertThat(prompt.locator(".hljs-section")).containsText("<script>alert(1)</script>");
            prompt.evaluate("pre => { pre.scrollTop = 700; pre.scrollIntoView({block: 'center'}); }");
            double top = prompt.boundingBox().y;

            calls("reading", 5, "m", "'new'");
            PlaywrightAssertions.assertThat(page.locator("tr.call")).hasCount(35);
            assertThat(prompt.evaluate("pre => pre.scrollTop")).isEqualTo(700);
            assertThat(prompt.boundingBox().y).isCloseTo(top, within(2.0));

            calls("reading", 60, "m", "'enough to push it off the page'");
            PlaywrightAssertions.assertThat(page.locator("tr.call")).hasCount(51);
            assertThat(prompt.evaluate("pre => pre.scrollTop")).isEqualTo(700);
            assertThat(prompt.boundingBox().y).isCloseTo(top, within(2.0));
            assertThat(chromium.complaints).isEmpty();
        }
    }

    @Test
    void aHugePromptIsCutWithALabelAndDownloadsWhole() throws IOException {
        agent.startSession("huge", "Task");
        calls("huge", 1, "m", "repeat('é23456789 ', 1000000)");
        String call = "/sessions/huge/llm/"
                + dashboard.json("/sessions/huge/llm").at("/calls/0/id").asText();
        assertThat(dashboard.page(call))
                .contains("Cut: the first 100,000 of 10,000,000 characters")
                .hasSizeLessThan(200_000);
        HttpResponse<String> download = dashboard.get("/api" + call + "/prompt");
        assertThat(download.body().equals("é23456789 ".repeat(1_000_000))).isTrue();
        assertThat(download.headers().firstValue("Content-Disposition").orElseThrow())
                .startsWith("attachment");
    }

    @Test
    void pricesAreConfiguredPerModelAndTheExportIsSafeAndWhole() throws IOException {
        agent.startSession("priced", "Task");
        calls("priced", 6000, "cheap", "''");
        calls("priced", 1, "=cmd()", "''");
        assertThat(dashboard.json("/sessions/priced/llm").at("/totals/cost_usd").asDouble())
                .isEqualTo(7.213);
        assertThat(dashboard.text("/sessions/priced/llm")).contains("$1 in, $2 out (configured)", "perspt's flat rate");
        List<String> csv =
                dashboard.page("/api/sessions/priced/llm/csv").lines().toList();
        assertThat(csv).hasSize(6002);
        assertThat(csv.get(1)).endsWith(",'=cmd()," + NODE + ",,1000,100,700,0.013");
        assertThat(dashboard.page("/api/sessions/priced/llm/csv?model=%3Dcmd()").lines())
                .hasSize(2);
    }

    @Test
    void aSandboxIsFollowedLiveUntilItVanishesAndKeepsItsSecrets() throws Exception {
        Path sandbox = home.resolve(".perspt/sandboxes/editing");
        // Through a shell, whose idea of file names does not depend on this JVM's locale.
        shell("mkdir -p '" + sandbox + "/" + BRANCH + "'; echo 'limit = 1' > app.py; cd '" + sandbox + "/" + BRANCH
                + "'; echo 'limit = 2' > app.py; echo KEY=hunter2 > .env");
        agent.startSession("editing", "Task")
                .run("INSERT INTO provisional_branches (session_id, branch_id, node_id, parent_node_id)"
                        + " VALUES ('editing', '" + BRANCH + "', '" + NODE + "', 'root')");
        calls("editing", 1, "m", "''");
        for (String file : List.of(".env", "../../../../perspt.db", "%2Fetc%2Fhosts")) {
            assertThat(dashboard.page("/api/sessions/editing/sandbox?file=" + file))
                    .contains("\".env\"")
                    .doesNotContain("hunter2", "\"pieces\"");
        }
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage(new Browser.NewPageOptions().setViewportSize(390, 800));
            for (String tab : List.of("llm", "timeline", "decisions", "sandbox")) {
                page.navigate(dashboard.url + "/sessions/editing/" + tab);
                assertThat(page.evaluate("document.documentElement.scrollWidth"))
                        .as(tab)
                        .isEqualTo(390);
            }
            page.click(".file:has-text('app.py')");
            PlaywrightAssertions.assertThat(page.locator(".added mark")).hasText("2");

            shell("echo 'limit = 33' > '" + sandbox + "/" + BRANCH + "/app.py'");
            PlaywrightAssertions.assertThat(page.locator(".added mark")).hasText("33");

            shell("rm -r '" + sandbox + "'");
            PlaywrightAssertions.assertThat(page.locator(".notice")).containsText("Completed");
            page.click(".notice .node-link");
            PlaywrightAssertions.assertThat(page.locator(".node-detail h2")).hasText(NODE);
            page.click("text=Its model calls");
            PlaywrightAssertions.assertThat(page.locator("tr.call")).hasCount(1);
            assertThat(chromium.complaints).isEmpty();
        }
    }

    private static void calls(String session, int count, String model, String prompt) throws IOException {
        String total = "/api/sessions/" + session + "/llm?limit=1";
        String before = dashboard.get(total).body();
        agent.run("INSERT INTO llm_requests (session_id, node_id, model, prompt, response, tokens_in,"
                + " tokens_out, latency_ms) SELECT '" + session + "', '" + NODE + "', '" + model + "', " + prompt
                + ", '', 1000, 100, 700 FROM range(" + count + ")");
        await().atMost(Duration.ofSeconds(30))
                .until(
                        () -> dashboard.get(total).body(),
                        body -> !body.equals(before) && body.contains(model + "\",\"node_id"));
    }

    private static void shell(String script) throws Exception {
        Process shell = new ProcessBuilder("sh", "-e").directory(home.toFile()).start();
        try (Writer in = shell.outputWriter(UTF_8)) {
            in.write(script);
        }
        assertThat(shell.waitFor()).isZero();
    }
}
