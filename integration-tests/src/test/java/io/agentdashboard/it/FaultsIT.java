package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.agentdashboard.api.testing.internal.Story;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One launcher on every kind of store. Each fault must be named on Home, cost one source, and heal unaided. */
class FaultsIT {

    /** For each source, a page that needs it and words that come from it. */
    private static final Map<String, List<String>> PROOFS = Map.of(
            "duckdb", List.of("/sessions/s", "A task"),
            "eventloom", List.of("/events", "decision.made"),
            "neo4j", List.of("/graph?session_id=main", "from neo4j"),
            "qdrant", List.of("/memories?source=qdrant", "on Docker"),
            "supabase", List.of("/contacts", "Docker desk"),
            "signet", List.of("/services/signet", "Pipeline"));

    @TempDir
    static Path home;

    private static EveryStore stores;
    private static Launched dashboard;

    private interface Step {
        void take() throws Exception;
    }

    @BeforeAll
    static void start() throws Exception {
        stores = new EveryStore(home);
        launch();
    }

    @AfterAll
    static void stop() throws Exception {
        if (dashboard != null) {
            dashboard.close();
            stores.close();
            assertThat(dashboard.errors()).doesNotContain("\tat ");
            assertThat(dashboard.temporary).isEmptyDirectory();
        }
    }

    static Stream<Arguments> faultsOfFiles() {
        Path aside = home.resolve("aside");
        Step hideDatabase = () -> Files.move(stores.database, aside);
        Step restoreDatabase = () -> Files.move(aside, stores.database, StandardCopyOption.REPLACE_EXISTING);
        Path logs = stores.log.getParent();
        return Stream.of(
                fault("deleted", "duckdb", "There is no database at", hideDatabase, restoreDatabase),
                fault(
                        "replaced",
                        "duckdb",
                        "is not a perspt database",
                        () -> {
                            hideDatabase.take();
                            Files.writeString(stores.database, "Something else. ".repeat(1000));
                        },
                        restoreDatabase),
                fault(
                        "unreadable",
                        "duckdb",
                        "denied",
                        () -> {
                            permit(stores.database, "---------");
                            Files.setLastModifiedTime(stores.database, FileTime.from(Instant.now()));
                        },
                        () -> permit(stores.database, "rw-r--r--")),
                fault(
                        "deleted",
                        "eventloom",
                        "There is nothing at",
                        () -> Files.move(logs, aside),
                        () -> Files.move(aside, logs)),
                fault(
                        "replaced",
                        "eventloom",
                        "UTF-16",
                        () -> Files.writeString(stores.log, Story.log("main").text(), StandardCharsets.UTF_16),
                        () -> Files.writeString(stores.log, Story.log("main").text())),
                fault(
                        "unreadable",
                        "eventloom",
                        "denied",
                        () -> {
                            permit(stores.log, "---------");
                            Files.setLastModifiedTime(stores.log, FileTime.from(Instant.now()));
                        },
                        () -> permit(stores.log, "rw-r--r--")),
                fault(
                        "in a closed folder",
                        "eventloom",
                        "denied",
                        () -> permit(logs, "---------"),
                        () -> permit(logs, "rwxr-xr-x")));
    }

    static Stream<Arguments> faultsOfServices() {
        return Stream.of(
                fault(
                        "hanging",
                        "neo4j",
                        "is not answering",
                        () -> stores.neo4j.signal("STOP"),
                        () -> stores.neo4j.signal("CONT")),
                fault(
                        "hanging",
                        "qdrant",
                        "timed out",
                        () -> stores.qdrant.signal("STOP"),
                        () -> stores.qdrant.signal("CONT")),
                fault("killed", "qdrant", "cannot be reached", stores.qdrant::close, stores.qdrant::start),
                fault(
                        "hanging",
                        "supabase",
                        "timed out",
                        () -> stores.postgrest.signal("STOP"),
                        () -> stores.postgrest.signal("CONT")),
                fault("killed", "supabase", "cannot be reached", stores.postgrest::stop, stores.postgrest::start),
                fault(
                        "without its database",
                        "supabase",
                        "database",
                        stores.postgrest::stopDatabase,
                        stores.postgrest::startDatabase),
                fault(
                        "hanging",
                        "signet",
                        "timed out",
                        () -> stores.signet.gate = new CountDownLatch(1),
                        () -> stores.signet.gate.countDown()));
    }

    @ParameterizedTest(name = "{1} {0}")
    @MethodSource({"faultsOfFiles", "faultsOfServices"})
    void aFaultIsNamedCostsOneSourceAndHeals(String fault, String source, String cause, Step start, Step end)
            throws Exception {
        start.take();
        try {
            Tools.soon().untilAsserted(() -> assertThat(troubles().get(source)).contains(cause));

            assertThat(dashboard.text("/")).contains(cause);
            assertThat(troubles()).containsOnlyKeys(source);
            PROOFS.keySet().stream().filter(other -> !other.equals(source)).forEach(FaultsIT::assertShown);
        } finally {
            end.take();
        }
        awaitHealing();
    }

    @Test
    void aWriterThatIsKilledMidWriteLosesNoCommitAndItsFilesStayAsItLeftThem() throws Exception {
        Random random = new Random(1);
        AtomicInteger committed = new AtomicInteger();
        for (int life = 0; life < 3; life++) {
            AgentProcess agent = new AgentProcess(stores.database);
            CompletableFuture.delayedExecutor(500 + random.nextInt(1000), TimeUnit.MILLISECONDS)
                    .execute(agent::kill);
            assertThatThrownBy(() -> {
                        while (true) {
                            agent.run("INSERT INTO llm_requests (session_id, model, prompt, response) SELECT 's', 'm',"
                                    + " repeat(uuid()::VARCHAR, 2000), '' FROM range(10)");
                            committed.addAndGet(10);
                            dashboard.page("/api/sessions/s");
                        }
                    })
                    .isInstanceOf(IOException.class);
            agent.kill();
            Map<Path, String> left = Folders.fingerprint(stores.watched);

            // The last statement may have been committed without an answer.
            Tools.soon().untilAsserted(() -> assertThat(calls()).isIn(committed.get(), committed.get() + 10));
            awaitHealing();
            committed.set(calls());
            assertThat(Folders.fingerprint(stores.watched)).isEqualTo(left);
        }
        new AgentProcess(stores.database).close();
    }

    @Test
    void aKilledDashboardChangedNothingAndTheNextOneClearsUpAfterIt() throws Exception {
        Map<Path, String> before = Folders.fingerprint(stores.watched);
        dashboard.page("/events?q=tokens");

        dashboard.process.destroyForcibly().onExit().join();
        List<Path> litter;
        try (Stream<Path> files = Files.list(dashboard.temporary)) {
            litter = files.toList();
        }
        launch();

        assertThat(litter).isNotEmpty();
        Tools.soon().untilAsserted(() -> assertThat(litter).noneMatch(Files::exists));
        assertThat(Folders.fingerprint(stores.watched)).isEqualTo(before);
    }

    private static void launch() throws IOException {
        dashboard = new Launched(home, Launched.unprivileged(home, stores.command(home, "--timeout=3")));
        awaitHealing();
    }

    private static Arguments fault(String name, String source, String cause, Step start, Step end) {
        return Arguments.of(name, source, cause, start, end);
    }

    private static void permit(Path file, String permissions) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    }

    private static int calls() throws IOException {
        return dashboard.json("/sessions/s/llm").at("/totals/calls").asInt();
    }

    private static Map<String, String> troubles() throws IOException {
        return SampleSessions.each(dashboard.json("/status").get("sources"))
                .filter(source -> !source.get("state").asText().equals("ok"))
                .collect(Collectors.toMap(
                        source -> source.get("id").asText(),
                        source -> source.get("detail").asText()));
    }

    private static void assertShown(String source) {
        assertThat(dashboard.text(PROOFS.get(source).get(0)))
                .contains(PROOFS.get(source).get(1));
    }

    private static void awaitHealing() {
        Tools.soon().untilAsserted(() -> {
            assertThat(troubles()).isEmpty();
            PROOFS.keySet().forEach(FaultsIT::assertShown);
        });
    }
}
