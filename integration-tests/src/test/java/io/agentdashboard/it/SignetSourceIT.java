package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.api.testing.MemorySourceContract;
import io.agentdashboard.api.testing.ServiceSourceContract;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.it.SignetSamples.Canned;
import io.agentdashboard.servlet.Access;
import io.agentdashboard.servlet.AccessPolicy;
import io.agentdashboard.servlet.DashboardServlet;
import io.agentdashboard.signet.SignetSource;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The client's contracts, roles, restraint and faults, against the stub. */
class SignetSourceIT implements MemorySourceContract, ServiceSourceContract {

    private static final MemoryFilter ALL = MemoryFilter.upTo(Sensitivity.RESTRICTED);

    private SignetStub stub;
    private SignetSource source;

    @BeforeEach
    void start() throws IOException {
        stub = new SignetStub(SignetSamples.own());
    }

    @AfterEach
    void stop() {
        Optional.ofNullable(source).ifPresent(SignetSource::close);
        stub.close();
    }

    @Override
    public SignetSource source() {
        return source == null ? connect(SignetSource.builder(stub.url)) : source;
    }

    @Override
    public void changeData() {
        stub.samples.forgotten().add("m-4");
        stub.samples.edit(
                "/api/pipeline/status",
                status -> ((ObjectNode) status.at("/diagnostics/storage")).put("deletedTombstones", 2));
    }

    @ParameterizedTest
    @CsvSource({
        "team, readonly, 'with the role readonly, until 2100-01-01', 'Continuity"
                + " scores,Documents,Dreaming,Latest errors,Skill usage'",
        "team, agent, with the role agent, 'Continuity scores,Dreaming,Latest errors,Skill usage'",
        "hybrid, operator, 'In hybrid mode, with the role operator', Dreaming",
        "team, admin, with the role admin, ''",
        "hybrid, invalid, the token is not accepted, ''"
    })
    void aRoleBlanksThePanelsAboveItAndEachNamesTheRoleThatItNeeds(
            String mode, String token, String identity, String blanked) {
        stub.mode = mode;
        connect(SignetSource.builder(stub.url).token(token + "\n"));
        Map<String, String> needs = Map.of("Documents", "agent", "Dreaming", "admin");

        List<Panel> failed = source.sections().stream()
                .flatMap(section -> source.panels(section, null).stream())
                .filter(panel -> panel.problem() != null)
                .toList();

        assertThat(failed.stream().map(Panel::title).sorted().collect(Collectors.joining(",")))
                .isEqualTo(blanked);
        assertThat(failed)
                .allMatch(
                        panel -> panel.problem().contains("the role " + needs.getOrDefault(panel.title(), "operator")));
        assertThat(source.health().detail()).contains(identity);
        assertThat(source.changes(source.memories(ALL, null, 5).value().get(2)).value())
                .hasSize(1);
    }

    @Test
    void aMemoryThatIsForgottenWhileSomebodyLooksGoes() {
        assertThat(source().memories(ALL, null, 5).value()).hasSize(3);
        changeData();
        Tools.soon().untilAsserted(() -> {
            assertThat(source.memories(ALL, null, 5).value())
                    .extracting(Memory::id)
                    .containsExactly("m-1", "m-2");
            assertThat(source.tally(ALL, Facet.COLLECTION).value()).containsEntry("memories", 2L);
        });
    }

    @Test
    void inALargeWorkspaceListsAndTheTotalStayTrueAndOtherFiguresSayPartial() {
        stub.samples.edit("/api/memories", list -> {
            ArrayNode rows = list.putArray("memories");
            IntStream.range(0, 1200)
                    .forEach(i -> rows.addObject()
                            .put("id", "m-" + i)
                            .put("type", "fact")
                            .put("created_at", Instant.ofEpochSecond(9999 - i).toString()));
        });
        stub.samples.forgotten().add("m-1100");
        connect(SignetSource.builder(stub.url));
        Tools.soon().until(() -> source.tally(ALL, Facet.COLLECTION).value().equals(Map.of("memories", 1198L)));

        assertThat(source.tally(ALL, Facet.TYPE).value()).containsEntry("fact", 999L);
        assertThat(source.tally(ALL, Facet.TYPE).caveats())
                .singleElement()
                .asString()
                .startsWith("Partial");
        assertThat(source.memories(ALL, new Position(Instant.ofEpochSecond(9999 - 1098), "memories", "m-1098"), 2)
                        .value())
                .extracting(Memory::id)
                .containsExactly("m-1099", "m-1101");
        assertThat(stub.requestsOf("/api/memory/m-")).isEqualTo(1003);
    }

    @Test
    void aMemoryThatTheDaemonFailsOnCostsNoOther() {
        stub.overrides.put("/api/memory/m-2", Canned.of(500, "Internal Server Error"));
        var page = source().memories(ALL, null, 5);
        assertThat(page.value()).extracting(Memory::id).containsExactly("m-4", "m-1");
        assertThat(page.caveats()).singleElement().asString().contains("fails to read");
    }

    @Test
    void aRateLimitIsWaitedOut() {
        source();
        stub.overrides.put("/api/tasks", new Canned(429, "{\"error\": \"slow down\"}", Map.of("Retry-After", "3")));
        Tools.soon()
                .until(() -> source.panels("Activity", null).stream()
                        .anyMatch(panel -> String.valueOf(panel.problem()).contains("rate limit")));
        stub.overrides.clear();
        Tools.soon().until(() -> source.panels("Activity", null).stream().allMatch(panel -> panel.problem() == null));

        assertThat(stub.requestsOf("/api/tasks")).isEqualTo(2);
        stub.overrides.put("/api/secrets", new Canned(429, "{}", Map.of("Retry-After", "3600")));
        source.panels("Inventory", null);
        assertThatThrownBy(() -> source.memory("memories", "m-1")).hasMessageContaining("rate limit");
        assertThat(stub.requestsOf("/api/memory/m-1")).isZero();
    }

    @Test
    void nothingIsAskedWhileNobodyLooks() {
        source().tail();
        Tools.soon().until(() -> stub.isStreaming("/api/logs/stream"));
        int asked = stub.requests.size();

        Tools.soon().until(() -> !stub.isStreaming("/api/logs/stream"));
        assertThat(stub.requests).hasSize(asked);
    }

    @Test
    void aDaemonThatNeverAnswersBlanksItsOwnPagesAndHeals(@TempDir Path home) throws IOException {
        stub.gate = new CountDownLatch(1);
        try (Launched dashboard = new Launched(
                home,
                "--signet-url",
                stub.url,
                "--eventloom-path",
                Files.createDirectory(home.resolve("logs")).toString(),
                "--timeout",
                "2")) {
            Tools.soon().until(() -> dashboard.text("/").contains("timed out: it gave no answer within 1.6 s"));
            assertThat(dashboard.get("/services/signet").statusCode()).isEqualTo(503);
            assertThat(dashboard.get("/memories").statusCode()).isEqualTo(503);
            IntStream.range(0, 30).forEach(i -> dashboard.page("/events"));
            // No page waits on a call of its own: only the one probe in the background does.
            assertThat(List.copyOf(stub.requests)).containsOnly("/api/status").hasSizeLessThan(15);

            stub.gate.countDown();
            Tools.soon().until(() -> dashboard.get("/services/signet").statusCode() == 200);
            dashboard.page("/analytics");
            assertThat(stub.requestsOf("/api/embeddings")).isZero();
            assertThat(dashboard
                            .json("/analytics?map=signet/memories&sample=60")
                            .at("/map/points"))
                    .hasSize(3);
            assertThat(stub.requestsOf("/api/embeddings?limit=60&")).isOne();
        }
    }

    @ParameterizedTest
    @CsvSource({"INTERNAL, 403, false", "CONFIDENTIAL, 200, false", "RESTRICTED, 200, true"})
    void promptsInTheLogNeedTheHighestClearance(Sensitivity clearance, int status, boolean prompts, @TempDir Path base)
            throws Exception {
        Dashboard dashboard = Dashboard.builder()
                .source(SignetSource.builder(stub.url)
                        .sensitivity(Sensitivity.CONFIDENTIAL)
                        .connect())
                .build();
        Access access = Access.builder()
                .policy(request -> Optional.of(new AccessPolicy.Caller("caller", clearance)))
                .build();
        try (TomcatHost host = new TomcatHost(base)) {
            var context = host.mount("", "/*", new DashboardServlet(dashboard, access), true);
            for (String prefix : List.of("", "/api")) {
                HttpResponse<String> log = host.get(prefix + "/services/signet?section=logs");
                assertThat(log.statusCode()).isEqualTo(status);
                assertThat(log.body().contains("a private question")).isEqualTo(prompts);
                assertThat(host.get(prefix + "/memories/memories/m-2").body()).doesNotContain("a private question");
                for (String path : List.of(
                        "/", "/services/signet?section=activity", "/services/signet?section=activity&item=task:t-1")) {
                    assertThat(host.get(prefix + path).body().matches("(?s).*(catalogue opens|Sorted the|3 overdue).*"))
                            .as(path)
                            .isEqualTo(status == 200);
                }
            }
            host.undeploy(context);
            assertThat(host.warnings).isEmpty();
        }
    }

    private SignetSource connect(SignetSource.Builder builder) {
        source = builder.connect();
        Tools.soon().until(() -> source.health().state() == Health.State.OK);
        return source;
    }
}
