package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Findings, metrics, comparison, search and the two commands, on the independent samples. */
class DiagnosisIT extends ServesTheSamples {

    private static final String PARTIAL = SampleSessions.IDS.get("partial");
    private static final String COMPLETED = SampleSessions.IDS.get("completed");

    private record Exit(int status, String output) {}

    @Test
    void theSamplesHaveTheirKnownFaultsAndNoOthers() throws IOException {
        assertThat(findings("partial")).contains("diverging robots", "oscillating rate_limiter", "blocked crawler");
        assertThat(findings("partial").get(0)).matches("diverging.*|oscillating.*");
        assertThat(findings("failed").get(0)).startsWith("degraded_verification");
        assertThat(findings("killed").get(0)).startsWith("stalled");
        assertThat(samples.json("completed", "/diagnosis").get("findings").findValuesAsText("severity"))
                .doesNotContain("warning", "error");
        assertThat(Jsoup.parse(samples.dashboard.page("/"))
                        .selectFirst("main h2")
                        .text())
                .isEqualTo("Needs attention");
        assertThat(samples.text("partial", "/dag")).contains("Diverging", "Oscillating", "Blocked");
    }

    @Test
    void everyFindingLeadsToAPageAndIsCountedInTheMetrics() throws IOException {
        JsonNode findings = samples.dashboard.json("/diagnosis").get("findings");
        long errors = findings.findValuesAsText("severity").stream()
                .filter("error"::equals)
                .count();

        assertThat(findings.findValuesAsText("link")).isNotEmpty().allSatisfy(samples.dashboard::page);
        assertThat(samples.dashboard.page("/metrics").lines())
                .allMatch(line -> line.matches("# (HELP|TYPE) \\w+ .+|\\w+\\{(\\w+=\"[^\"]*\",?)+} \\d+"))
                .contains(
                        "agent_dashboard_findings{severity=\"error\"} " + errors,
                        "agent_dashboard_source_up{source=\"duckdb\"} 1")
                .doesNotHaveDuplicates();
    }

    @Test
    void anyTwoSamplesCompare() throws IOException {
        for (String id : SampleSessions.IDS.values()) {
            assertThat(samples.dashboard.text("/compare?a=" + PARTIAL + "&b=" + id))
                    .contains("B against A", "robots");
        }
        assertThat(samples.dashboard
                        .json("/compare?a=" + PARTIAL + "&b=" + COMPLETED)
                        .at("/b/usage/tokens_in"))
                .isEqualTo(samples.json("completed", "/llm").at("/totals/tokens_in"));
        assertThat(samples.dashboard.get("/api/compare?a=" + PARTIAL).body()).contains("runs_required");
        assertThat(samples.dashboard.get("/api/compare?a=x&b=y").statusCode()).isEqualTo(404);
    }

    @Test
    void oneCanPickTwoRunsAndSearchByKeyboard() {
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            page.navigate(samples.dashboard.url + "/sessions");
            page.check("[name=a][value='" + PARTIAL + "']");
            page.check("[name=b][value='" + COMPLETED + "']");
            page.click(".compare-bar button");
            page.waitForSelector("h2:text('Differences in the plan')");

            page.keyboard().press("Control+k");
            page.keyboard().type("rate limiter");
            page.waitForSelector("#find .hit[href*='node=rate_limiter']");
            page.keyboard().press("ArrowDown");
            page.keyboard().press("Enter");
            page.waitForURL("**/sessions/" + PARTIAL + "/**");
            assertThat(chromium.complaints).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check                                        | 1 | robots gets worse
            check --fail-on never --json                 | 0 | "oscillating"
            check --fail-on warning --session-id HEALTHY | 0 | 0 errors and 0 warnings in 1 run
            check --fail-on never --threshold nope=1     | 2 | There is no rule 'nope'
            check --session-id ghost                     | 2 | no session 'ghost'
            check --session-id HEALTHY --duckdb none.db  | 1 | source_down
            export --session-id ghost --out ghost.html   | 2 | ghost
            export --session-id HEALTHY --out DATABASE   | 2 | not overwritten
            """)
    void theCommandsTellAScriptByTheirStatus(String arguments, int status, String says) throws IOException {
        Exit exit = run(arguments.replace("HEALTHY", COMPLETED).replace("DATABASE", classic()));

        assertThat(exit.output).contains(says);
        assertThat(exit.status).isEqualTo(status);
        assertThat(home.resolve("command/tmp")).isEmptyDirectory();
    }

    @Test
    void aReportOpensOfflineAndHoldsPromptsOnlyOnRequest() throws IOException {
        Path file = home.resolve("run.html");
        String call = samples.json("completed", "/llm").at("/calls/0/id").asText();
        String prompt = samples.json("completed", "/llm/" + call)
                .at("/prompt/text")
                .asText()
                .strip();

        assertThat(prompt).isNotEmpty();
        assertThat(exported(COMPLETED + " --prompts", file)).contains(prompt);
        assertThat(exported(COMPLETED + " --files", file)).doesNotContain(prompt);
        assertThat(exported(PARTIAL + " --files", file)).contains("has empty contract");
        assertThat(exported(PARTIAL, file)).doesNotContain("has empty contract");
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            List<String> requests = new ArrayList<>();
            page.onRequest(request -> requests.add(request.url()));
            page.navigate(file.toUri().toString());

            assertThat(page.locator("[data-node=robots]").boundingBox().width).isGreaterThan(100);
            assertThat(page.innerText("body")).contains("robots gets worse");
            assertThat(requests).containsExactly(page.url());
            assertThat(page.locator("script, a[href]:not([href^='#'])").count()).isZero();
            assertThat(chromium.complaints).isEmpty();
        }
    }

    @Test
    void everySampleHasAReport() {
        for (String id : SampleSessions.IDS.values()) {
            assertThat(samples.dashboard.page("/sessions/" + id + "/report?prompts=true&files=true"))
                    .contains(id);
        }
    }

    private static List<String> findings(String session) throws IOException {
        return SampleSessions.each(samples.json(session, "/diagnosis").get("findings"))
                .map(finding -> finding.get("kind").asText() + " "
                        + finding.get("node_id").asText())
                .toList();
    }

    private static String exported(String arguments, Path file) throws IOException {
        assertThat(run("export --out " + file + " --session-id " + arguments).status)
                .isZero();
        return Jsoup.parse(file).wholeText();
    }

    private static String classic() throws IOException {
        return samples.dashboard.json("/status").at("/sources/0/scope/database").asText();
    }

    private static Exit run(String arguments) throws IOException {
        ProcessBuilder command = Launched.command(home.resolve("command"), arguments.split(" "));
        command.command().addAll(List.of("--duckdb", classic()));
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Exit(process.onExit().join().exitValue(), output);
    }
}
