package io.agentdashboard.it;

import static io.agentdashboard.it.SampleSessions.each;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The samples' calls, sandboxes, decisions and ledger, against the values that their authors read back with SQL. */
class SampleStoriesIT extends ServesTheSamples {

    @ParameterizedTest
    @CsvSource({
        "completed, 33, 45320, 9374, 0.73442, true",
        "partial, 44, 84911, 26534, 1.64513, false",
        "failed, 13, null, null, null, false",
        "aborted, 7, 13192, 5574, 0.29914, false",
        "killed, 12, 14733, 3429, 0.2502, true",
        "old, 6, null, null, null, true",
        "v058, 10, 12713, 2308, 0.19637, true",
        "ledger, 26, null, null, null, true"
    })
    void modelCalls(String session, int calls, String in, String out, String cost, boolean withText)
            throws IOException {
        JsonNode llm = samples.json(session, "/llm");
        assertThat(Stream.of("calls", "tokens_in", "tokens_out", "cost_usd")
                        .map(name -> llm.get("totals").get(name).asText()))
                .containsExactly("" + calls, in, out, cost);
        assertThat(llm.get("calls")).hasSize(calls);
        assertThat(samples.text(session, "/llm").replace(",", ""))
                .contains("Calls" + calls, "Tokens in" + in.replace("null", "Not recorded"));
        assertThat(samples.dashboard
                        .page("/api/sessions/" + SampleSessions.IDS.get(session) + "/llm/csv")
                        .lines())
                .hasSize(calls + 1);

        String call = "/llm/" + llm.at("/calls/0/id").asText();
        assertThat(samples.json(session, call).get("response").isNull()).isNotEqualTo(withText);
        assertThat(samples.text(session, call).contains("--log-llm")).isNotEqualTo(withText);
    }

    @Test
    void callsAreSplitByModelFilteredAndSearched() throws IOException {
        assertThat(samples.json("completed", "/llm").get("models")).hasSize(2);
        assertThat(samples.json("completed", "/llm?q=%3CSCRIPT%3E")
                        .at("/totals/calls")
                        .asInt())
                .isGreaterThanOrEqualTo(9)
                .isLessThan(33);
        assertThat(samples.json("completed", "/llm?node=tax").get("calls").findValuesAsText("node_id"))
                .containsOnly("tax");
    }

    @ParameterizedTest
    @CsvSource({"completed, 9, 3, 6, 0, 0", "partial, 13, 1, 9, 7, 6", "failed, 1, 0, 1, 1, 1", "aborted, 2, 1, 1, 0, 0"
    })
    void branchesAndDecisions(String session, int branches, int seals, int repairs, int escalations, int rewrites)
            throws IOException {
        assertThat(samples.json(session, "/sandbox").get("branches")).hasSize(branches);
        assertThat(samples.json(session, "/dag").get("nodes").findValues("sealed_files").stream()
                        .mapToInt(JsonNode::size)
                        .sum())
                .isEqualTo(seals);
        JsonNode counts = samples.json(session, "/decisions").get("counts");
        assertThat(Stream.of("repair", "escalation", "rewrite")
                        .map(kind -> counts.path(kind).asInt()))
                .containsExactly(repairs, escalations, rewrites);
        assertThat(samples.text(session, "/decisions"))
                .contains("Repair footprints " + repairs)
                .doesNotContain("{\"", "Diagnostic {", "Malformed in");
        assertThat(samples.json(session, "/timeline").findValues("runs").stream()
                        .mapToInt(JsonNode::size)
                        .sum())
                .isEqualTo(branches);
    }

    @Test
    void theRarerTablesAreShownToo() throws IOException {
        assertThat(samples.text("completed", "/decisions"))
                .contains(
                        "Structural digests 3",
                        "1fbca2540bdd",
                        "Context provenance",
                        "Correction attempts",
                        "Plan revisions 1",
                        "Sheaf validations",
                        "Approvals");
        String sitemap = each(samples.json("partial", "/sandbox").get("branches"))
                .filter(branch -> branch.get("node_id").asText().equals("sitemap"))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asText();
        assertThat(samples.text("partial", "/sandbox?branch=" + sitemap))
                .contains("Flushed", "Parent node robots failed", "Builds on robots");
    }

    @Test
    void everyFinishedBranchCanBeRead() throws IOException {
        for (JsonNode branch : samples.json("completed", "/sandbox").get("branches")) {
            JsonNode selected = samples.json(
                            "completed", "/sandbox?branch=" + branch.get("id").asText())
                    .get("selected");
            assertThat(selected.at("/diff/added").asInt()).isPositive();
            assertThat(samples.text(
                            "completed",
                            "/sandbox?view=unified&branch=" + branch.get("id").asText()))
                    .contains("Merged", selected.at("/file/path").asText());
        }
    }

    @Test
    void theKilledRunsSandboxIsOnDisk() throws IOException {
        Map<String, List<String>> files = each(samples.json("killed", "/sandbox")
                        .at("/selected/files"))
                .collect(Collectors.groupingBy(
                        file -> file.get("change").asText(),
                        Collectors.mapping(file -> file.get("path").asText(), Collectors.toList())));
        assertThat(files)
                .containsOnlyKeys("new", "modified", "identical")
                .containsEntry("new", List.of("src/tides/forecast.py", "tests/tide_plot.png"))
                .containsEntry("modified", List.of("src/tides/__init__.py"));
        assertThat(files.get("identical")).hasSize(7);
        assertThat(samples.text("killed", "/sandbox?file=tests/tide_plot.png"))
                .contains("A binary file of 143 bytes", "7 identical files", "interrupted");
    }

    @Test
    void theTimelineAddsUpToTheRun() throws IOException {
        JsonNode timeline = samples.json("partial", "/timeline");
        assertThat(timeline.get("duration_ms").asLong() / 1000).isEqualTo(28 * 60 + 23);
        assertThat(timeline.get("shares").findValues("ms").stream()
                        .mapToLong(JsonNode::asLong)
                        .sum())
                .isEqualTo(timeline.get("duration_ms").asLong());
        assertThat(samples.text("partial", "/timeline")).contains("types → config → rate_limiter");
        assertThat(samples.json("old", "/timeline").findValues("calls").stream()
                        .mapToInt(JsonNode::size)
                        .sum())
                .isEqualTo(6);
    }

    @Test
    void theLedgersChainGraphAndTurns() throws IOException {
        JsonNode overview = samples.json("ledger", "");
        assertThat(Stream.of(
                                "/session/status",
                                "/ledger/events",
                                "/ledger/problem",
                                "/ledger/head",
                                "/ledger/read/graph_revision",
                                "/nodes/total",
                                "/nodes/completed",
                                "/nodes/superseded")
                        .map(path -> overview.at(path).asText()))
                .containsExactly(
                        "completed",
                        "197",
                        "null",
                        "a91b543845b384f925e06bdf25a39b8402a3aa68b9a3b2e83e85a0f2606eb826",
                        "12",
                        "5",
                        "4",
                        "1");
        assertThat(samples.text("ledger", ""))
                .contains("2026-09-03 10:12:44", "2026-09-03 10:21:32", "Intact", "unknown kinds");
        assertThat(samples.json("ledger", "/dag").get("edges").findValuesAsText("relation"))
                .hasSize(6)
                .containsOnlyOnce("derived from");
        assertThat(samples.json("ledger", "/llm").get("calls").findValuesAsText("actor"))
                .filteredOn("architect"::equals)
                .hasSize(2);
        assertThat(samples.text("ledger", "/llm")).contains("records no time", "Called write_file");
        assertThat(samples.text("ledger", "/timeline")).contains("no times");
    }

    @ParameterizedTest
    @CsvSource({"slugify, 10 2 12 0", "unique, 8 2 3 2 2 2", "options, 2 0", "unique-counter, 2 0", "slug-tests, 2 0"})
    void theLedgersEnergy(String node, String totals) throws IOException {
        assertThat(samples.json("ledger", "/energy?node=" + node).get("readings").findValues("total").stream()
                        .map(total -> "" + total.asInt()))
                .containsExactly(totals.split(" "));
        assertThat(samples.text("ledger", "/energy?node=" + node)).doesNotContain("Stable below");
    }

    @Test
    void theLedgersDecisionsAndCheckpoints() throws IOException {
        assertThat(samples.json("ledger", "/decisions?kind=gate").findValuesAsText("label").stream()
                        .collect(Collectors.groupingBy(label -> label, Collectors.counting())))
                .isEqualTo(Map.of("Hard pass", 4L, "Accepted by descent", 2L, "Rejected", 5L));
        assertThat(samples.json("ledger", "/decisions?limit=99").findValuesAsText("label"))
                .containsOnlyOnce("Failover", "Denied");
        JsonNode sandbox = samples.json("ledger", "/sandbox?branch=slugify/0/c3");
        assertThat(sandbox.get("branches")).hasSize(6);
        assertThat(sandbox.at("/selected/files").findValuesAsText("change")).containsExactly("deleted", "modified");
        assertThat(samples.text("ledger", "/sandbox?branch=slugify/0/c3&file=src/slug.rs"))
                .contains("4 turns and 3 rejections", "src/ascii_table.rs", "SlugOptions");
    }
}
