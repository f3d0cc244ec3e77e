package io.agentdashboard.it;

import static io.agentdashboard.it.SampleSessions.each;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values that the samples' authors read back with SQL. */
class SamplesIT extends ServesTheSamples {

    @ParameterizedTest
    @CsvSource({
        "completed, completed, 2026-06-11T09:14:07, 2026-06-11T09:22:26, 9, 9, 0, 0, 11",
        "partial, partial, 2026-06-12T14:02:41, 2026-06-12T14:31:04, 12, 4, 0, 5, 17",
        "failed, failed, 2026-06-15T18:47:19, 2026-06-15T18:50:53, 3, 0, 0, 1, 3",
        "aborted, aborted, 2026-06-16T08:05:52, 2026-06-16T08:10:03, 4, 2, 0, 0, 3",
        "killed, running, 2026-06-18T16:20:33, null, 6, 2, 1, 0, 6",
        "old, running, 2026-01-20T11:32:15, null, 2, 0, 0, 0, 0",
        "v058, completed, 2026-04-09T13:08:26, 2026-04-09, 3, 3, 0, 0, 2"
    })
    void overview(
            String session,
            String status,
            String start,
            String end,
            int total,
            int completed,
            int inProgress,
            int failed,
            int edges)
            throws IOException {
        JsonNode overview = samples.json(session, "");
        assertThat(overview.at("/session/status").asText()).isEqualTo(status);
        assertThat(overview.at("/session/started_at").asText())
                .startsWith(start)
                .endsWith("Z");
        assertThat(overview.at("/session/ended_at").asText()).startsWith(end);
        assertThat(Stream.of("total", "completed", "in_progress", "failed")
                        .map(name -> overview.at("/nodes/" + name).asInt()))
                .containsExactly(total, completed, inProgress, failed);
        assertThat(samples.json(session, "/dag").get("edges")).hasSize(edges);
        assertThat(samples.text(session, "")).contains("Nodes" + total, start.replace('T', ' '));
    }

    @ParameterizedTest
    @CsvSource({
        "completed, completed, models money tax totals exporter_api html_export csv_export cli" + " e2e_tests",
        "partial, completed, types config http__split_0 http__split_1",
        "partial, failed, rate_limiter robots cache report sitemap",
        "partial, superseded, http",
        "partial, queued, cache__iface crawler",
        "failed, failed, scaffold",
        "failed, queued, implement test",
        "aborted, completed, tokens store",
        "aborted, queued, toggle theme_tests",
        "killed, completed, readings harmonics",
        "killed, in_progress, forecast",
        "killed, queued, sparkline alerts cli",
        "old, unknown, task_1 task_2",
        "v058, completed, tokenizer stats stats_tests"
    })
    void nodeStates(String session, String state, String nodes) throws IOException {
        assertThat(each(samples.json(session, "/dag").get("nodes"))
                        .filter(node -> node.get("state").asText().equals(state))
                        .map(node -> node.get("id").asText()))
                .containsExactlyInAnyOrder(nodes.split(" "));
        for (String node : nodes.split(" ")) {
            assertThat(samples.text(session, "/dag?node=" + node))
                    .containsIgnoringCase(node + " " + state.replace('_', ' '));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "completed, money, 2 0, stable",
        "completed, totals, 16 2 0, stable",
        "completed, html_export, 11 2 0, stable",
        "completed, cli, 6 6 0, stable",
        "completed, tax, 0, stable",
        "partial, rate_limiter, 12 2 12 2 12 2, oscillating",
        "partial, robots, 2 8 29, diverging",
        "partial, http, 16 7 7, flat",
        "partial, cache, 9.5 5.5 5.5, flat",
        "partial, config, 3 0, stable",
        "partial, report, 0, stable",
        "failed, scaffold, 1 1 1, flat",
        "aborted, store, 2 0, stable",
        "killed, harmonics, 3 0, stable",
        "killed, forecast, 14 3, converging",
        "old, task_1, 2.5 1 0, stable",
        "old, task_2, 3 0, stable",
        "v058, stats, 4.5 1 0, stable"
    })
    void energy(String session, String node, String totals, String verdict) throws IOException {
        JsonNode energy = samples.json(session, "/energy?node=" + node);
        assertThat(each(energy.get("readings"))
                        .map(reading -> reading.get("total").asText().replace(".0", "")))
                .containsExactly(totals.split(" "));
        assertThat(energy.at("/node/verdict").asText()).isEqualTo(verdict);
        assertThat(samples.text(session, "/energy?node=" + node)).containsIgnoringCase(verdict + ": " + node);
    }

    @ParameterizedTest
    @CsvSource({
        "completed, 9, 20, 0.72093, 1.5",
        "partial, 12, null, 1.64513, null",
        "failed, 1, null, 0.0, null",
        "aborted, 2, null, 0.29914, 0.75",
        "killed, 2, 15, 0.15652, null",
        "v058, 3, null, 0.19637, null"
    })
    void budget(String session, String steps, String maxSteps, String cost, String maxCost) throws IOException {
        JsonNode budget = samples.json(session, "").get("budget");
        assertThat(Stream.of("/steps/used", "/steps/limit", "/cost_usd/used", "/cost_usd/limit", "/revisions/used")
                        .map(path -> budget.at(path).asText()))
                .containsExactly(steps, maxSteps, cost, maxCost, "null");
    }

    @Test
    void whatTheOldestReleaseDidNotRecordIsNotZero() throws IOException {
        assertThat(samples.json("old", "").get("budget").isNull()).isTrue();
        assertThat(samples.text("old", "")).contains("CompletedUnknown", "no budget");
    }

    @Test
    void aKilledRunIsSilentAndItsNodeInterrupted() {
        assertThat(samples.text("killed", "")).contains("Silent for", "probably stopped");
        assertThat(samples.text("killed", "/dag")).contains("In progress (interrupted)", "Sandbox active");
    }

    @Test
    void rewritesSealsAndFailuresAreExplained() throws IOException {
        JsonNode dag = samples.json("partial", "/dag");
        assertThat(each(dag.get("edges"))
                        .filter(edge -> edge.get("state").asText().equals("obsolete")))
                .hasSize(4);
        assertThat(each(dag.get("edges"))
                        .filter(edge -> edge.get("sealed").asBoolean())
                        .map(edge -> edge.get("from").asText()))
                .containsOnly("types");
        assertThat(dag.get("nodes").findValuesAsText("state_note"))
                .contains(
                        "Did not converge; chose to retry with the evidence",
                        "Did not converge; handed it to the user",
                        "Did not converge; chose to insert an interface node",
                        "Failed the schema contract check",
                        "Discarded when robots failed");
    }

    @Test
    void aSkippedStageIsNotPassed() throws IOException {
        assertThat(samples.json("partial", "/dag?node=types")
                        .at("/selected/node/checks")
                        .findValuesAsText("result"))
                .containsExactly("passed", "skipped", "skipped", "skipped");
    }

    @Test
    void theActivityPagesBackToTheStart() throws IOException {
        List<String> texts = new ArrayList<>();
        for (String cursor = "0"; !cursor.equals("null"); ) {
            JsonNode page = samples.json("partial", "?cursor=" + cursor);
            texts.addAll(page.get("activity").findValuesAsText("text"));
            cursor = page.get("next_cursor").asText();
        }
        assertThat(texts)
                .startsWith("Run ended: partial")
                .endsWith("Run started")
                .isEqualTo(samples.json("partial", "?limit=500").get("activity").findValuesAsText("text"));
    }

    @Test
    void theListFiltersAndSearches() throws IOException {
        assertThat(samples.dashboard.json("/sessions").get("sessions")).hasSize(SampleSessions.IDS.size());
        assertThat(samples.dashboard.json("/sessions?status=RUNNING").findValuesAsText("session_id"))
                .containsExactly(SampleSessions.IDS.get("killed"), SampleSessions.IDS.get("old"));
        assertThat(samples.dashboard.json("/sessions?q=CAF%C3%89").findValuesAsText("session_id"))
                .containsExactly(SampleSessions.IDS.get("completed"));
    }
}
