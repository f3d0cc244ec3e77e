package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A replay against what the pages showed at the time. */
class ReplayIT extends ServesTheSamples {

    private static final List<String> TABS = List.of("", "/dag", "/energy", "/diagnosis");

    @Test
    void theLastMomentIsThePresentAndEveryOtherRenders() throws IOException {
        for (String session : SampleSessions.IDS.keySet()) {
            JsonNode moments = samples.json(session, "/moments").get("moments");
            for (String tab : TABS) {
                String last = moments.get(moments.size() - 1).asText();
                assertThat(timeless(samples.json(session, tab + "?at=" + last)))
                        .isEqualTo(timeless(samples.json(session, tab)));
                for (int step = 1; step < moments.size(); step += moments.size() / 3 + 1) {
                    assertThat(samples.text(session, tab + "?step=" + step)).contains("As of");
                }
            }
        }
    }

    @Test
    void aKilledRunWasNotYetSilentAndALaterNodeHasNoReadings() throws IOException {
        Instant last = Instant.parse(
                samples.json("killed", "").at("/session/last_activity_at").asText());

        assertThat(samples.json("killed", "/diagnosis?at=" + last.plusSeconds(5))
                        .toString())
                .doesNotContain("stalled");
        assertThat(samples.json("killed", "/diagnosis?at=" + last.plusSeconds(660))
                        .toString())
                .contains("silent for 11 min");
        assertThat(samples.text("partial", "/energy?node=robots&step=1")).contains("No readings");
    }

    @Test
    void aLedgerStepsBySequence() throws IOException {
        JsonNode early = samples.json("ledger", "?at=5");

        assertThat(samples.text("ledger", "?at=5")).contains("As of event 5");
        assertThat(early.at("/session/status").asText()).isEqualTo("running");
        assertThat(early.at("/nodes/completed").asInt())
                .isLessThan(samples.json("ledger", "").at("/nodes/completed").asInt());
        assertThat(samples.dashboard
                        .get("/api/sessions/" + SampleSessions.IDS.get("ledger") + "?at=noon")
                        .statusCode())
                .isEqualTo(400);
    }

    @Test
    void earlierMomentsEqualWhatTheLivePagesShowed(@TempDir Path own) throws Exception {
        String open = "INSERT INTO provisional_branches (branch_id, session_id, node_id, parent_node_id)"
                + " VALUES ('b_%s', 's', '%<s', 'root')";
        String close = "UPDATE provisional_branches SET state = '%s', updated_at = current_timestamp WHERE"
                + " node_id = '%s'";
        String measure = "INSERT INTO energy_history (session_id, node_id, v_syn, v_total) VALUES ('s', '%s', %d, %<d)";
        List<String> script = List.of(
                "INSERT INTO task_graph_edges (session_id, parent_node_id, child_node_id) VALUES ('s',"
                        + " 'a', 'b'), ('s', 'b', 'c')",
                open.formatted("a"),
                measure.formatted("a", 0),
                close.formatted("merged", "a"),
                "INSERT INTO node_states (session_id, node_id, state, goal) VALUES ('s', 'a',"
                        + " 'Completed', 'Goal')",
                open.formatted("b"),
                measure.formatted("b", 1),
                measure.formatted("b", 2),
                measure.formatted("b", 3),
                close.formatted("flushed", "b"),
                "UPDATE sessions SET status = 'PARTIAL', updated_at = current_timestamp");
        try (AgentProcess agent = new AgentProcess(own.resolve("perspt.db")).startSession("s", "Task");
                Launched dashboard = new Launched(own, "--duckdb", "perspt.db")) {
            Map<String, JsonNode> live = new LinkedHashMap<>();
            for (String statement : script) {
                JsonNode before = dashboard.json("/sessions/s/moments");
                // Rows that come closer together are one step.
                Thread.sleep(450);
                agent.run(statement);
                await().until(() -> !dashboard.json("/sessions/s/moments").equals(before));
                JsonNode moments = dashboard.json("/sessions/s/moments").get("moments");
                for (String tab : TABS) {
                    live.put(
                            "/sessions/s" + tab + "?at="
                                    + moments.get(moments.size() - 1).asText(),
                            timeless(dashboard.json("/sessions/s" + tab)));
                }
            }

            assertThat(live).hasSize(script.size() * TABS.size());
            assertThat(live.values().toString()).contains("in_progress", "diverging", "blocked");
            for (Map.Entry<String, JsonNode> page : live.entrySet()) {
                assertThat(timeless(dashboard.json(page.getKey())))
                        .as(page.getKey())
                        .isEqualTo(page.getValue());
            }
        }
    }

    @Test
    void theBarStepsPlaysAndKeepsItsMomentAcrossTabs() {
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            page.navigate(samples.dashboard.url + "/sessions/" + SampleSessions.IDS.get("partial") + "/dag?step=2");
            page.click("[aria-label='Step forward']");
            page.click("[aria-label='Step forward']");
            page.waitForSelector("#replay [name=step][value='4']");
            page.click(".nav-link:has-text('Overview')");
            page.waitForSelector("h2:text('Activity')");
            assertThat(page.innerText("#replay output")).contains("4 of");

            page.click("#replay-play");
            page.waitForFunction("() => document.querySelector('#replay [name=step]').value > 5");
            page.click("text=Back to now");
            page.waitForSelector("#replay:not(.replaying)");
            assertThat(page.innerText("main")).contains("robots gets worse");
            assertThat(chromium.complaints).isEmpty();
        }
    }

    /** Without what only counts the seconds since. */
    private static JsonNode timeless(JsonNode page) {
        page.findParents("elapsed_seconds")
                .forEach(session -> ((ObjectNode) session).remove(List.of("elapsed_seconds", "silent_seconds")));
        return page;
    }
}
