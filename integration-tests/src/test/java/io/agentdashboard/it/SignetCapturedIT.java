package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.MemorySearch;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.SignetSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages, on what a real Signet 0.58.1 answered. */
class SignetCapturedIT extends SignetPages {

    @Override
    SignetSamples samples() throws IOException {
        return SignetSamples.captured();
    }

    @Test
    void routesThatThisVersionLacksHideTheirPanelsAndTheRestHaveItsFigures() throws IOException {
        Map<String, JsonNode> panels = panels();
        assertThat(panels).doesNotContainKeys("Agents", "Dreaming", "Summaries", "Skill usage");
        assertThat(panels.values())
                .hasSize(25)
                .allMatch(panel -> panel.get("problem").isNull());
        assertThat(dashboard.text("/services"))
                .contains(
                        "Version 0.58.1",
                        "Uptime 37.0 s",
                        "Score 79%",
                        "Index Unhealthy 20%",
                        "Coverage 55.6%",
                        "Not checked yet");
        assertThat(dashboard.text("/services/signet?section=pipeline"))
                .contains("Memory 0 0 19 0 2", "Remember 12 2 ms 11 ms 11 ms", "Predictor train 0 – – –");
        assertThat(dashboard.text("/services/signet?section=activity"))
                .contains("sess-beta", "Bypassed", "Session End Checkpoint", "Disabled");
        assertThat(dashboard.text("/services/signet?section=inventory"))
                .contains("Shared drive", "release-notes", "EXAMPLE_API_KEY", "Fetch failed");
        assertThat(dashboard.json("/stats").get("total").asInt()).isEqualTo(18);
    }

    @Test
    void aTasksOutputArrivesLive() throws IOException {
        String path = "/services/signet?section=activity&item=task:" + samples.task();
        dashboard.page(path);
        stub.push(
                "/api/tasks/" + samples.task() + "/stream",
                Values.parse(SignetSamples.capture("stream-task").body())
                        .get("raw")
                        .asText());
        Tools.soon()
                .untilAsserted(() -> assertThat(dashboard
                                .json(path)
                                .at("/panels/1/facts/Output/value")
                                .asText())
                        .isEqualTo("checked 14 orders\nwarning: 1 order has no postcode\nreport written\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            error-401-missing      | .*                | list     | asks for a token
            error-401-malformed    | .*                | list     | does not accept the token
            error-401-expired      | .*                | list     | has expired
            error-200-memories     | /api/memories     | list     | an error in place of the data
            error-200-search       | /memory/search    | search   | an error in place of the data
            error-429              | /memory/search    | search   | waits 60 s
            error-500-rate-limited | /memory/search    | search   | waits 60 s
            error-403-role         | /api/sessions     | Live sessions | the role operator or higher
            error-403-scope        | .*/presence       | Active agents | scope does not cover
            error-400-checkpoints  | /api/checkpoints  | Checkpoints   | refuses the request
            error-400-diagnostics-domain | /api/tasks  | Scheduled tasks | refuses the request
            error-500-task-runs    | /api/tasks        | Scheduled tasks | failed with status 500
            error-404-route        | /api/tasks        | Scheduled tasks |
            """)
    void everyErrorSampleGivesItsOwnState(String sample, String route, String where, String message)
            throws IOException {
        try (SignetStub failing = new SignetStub(SignetSamples.captured())) {
            failing.overrides.put(route, SignetSamples.capture(sample));
            SignetSource.Builder builder = SignetSource.builder(failing.url);
            try (SignetSource source = (sample.endsWith("missing") ? builder : builder.token("s3cret")).connect()) {
                switch (where) {
                    case "list" ->
                        assertThatThrownBy(() -> source.memories(MemoryFilter.upTo(Sensitivity.RESTRICTED), null, 5))
                                .hasMessageContaining(message);
                    case "search" ->
                        assertThatThrownBy(() -> source.search(
                                        new MemorySearch("orders", Set.of(), Sensitivity.RESTRICTED, null, 5)))
                                .hasMessageContaining(message);
                    default -> {
                        List<Panel> panels = source.panels("Activity", null);
                        assertThat(panels).hasSize(message == null ? 4 : 5);
                        assertThat(panels).allSatisfy(panel -> {
                            if (panel.title().equals(where)) {
                                assertThat(panel.problem()).contains(message);
                            } else {
                                assertThat(panel.problem()).isNull();
                            }
                        });
                    }
                }
            }
        }
    }

    @Test
    void aFreshWorkspaceIsEmptyAndNoError(@TempDir Path home) throws IOException {
        try (SignetStub fresh = new SignetStub(SignetSamples.captured())) {
            for (String name : List.of("memories", "memory/timeline", "embeddings", "analytics/continuity")) {
                fresh.overrides.put("/api/" + name, SignetSamples.capture(name.replace('/', '-') + "-empty"));
            }
            try (Launched empty = new Launched(home, "--signet-url", fresh.url)) {
                assertThat(empty.text("/memories")).contains("0 memories", "No memories to show");
                assertThat(empty.text("/analytics")).contains("0 memories");
                assertThat(empty.text("/services/signet?section=activity"))
                        .containsPattern("Continuity scores There are none");
                assertThat(empty.json("/stats").get("partial").asBoolean()).isFalse();
            }
        }
    }
}
