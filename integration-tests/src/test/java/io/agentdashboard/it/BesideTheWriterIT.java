package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent must never notice the dashboard, and the dashboard must never lose what it has shown. */
class BesideTheWriterIT {

    @TempDir
    Path home;

    @TempDir
    Path watched;

    private Path database;
    private Launched dashboard;

    @BeforeEach
    void start() throws IOException {
        database = watched.resolve("perspt.db");
        dashboard = new Launched(home, "--duckdb", database.toString());
    }

    @AfterEach
    void stop() {
        dashboard.close();
        assertThat(dashboard.temporary).isEmptyDirectory();
    }

    @Test
    void theWriterOpensWritesAndCloses200TimesWhilePagesRefresh() throws Exception {
        try (AgentProcess agent = new AgentProcess(database)) {
            agent.startSession("s", "Task").run("CLOSE");
            awaitCompleted(0);
            List<Integer> seen = watchWhile(() -> {
                for (int i = 0; i < 200; i++) {
                    agent.run("OPEN").complete("s", "n" + i, "Goal").run("CLOSE");
                }
                return 200;
            });
            assertThat(seen).isSorted();
            assertThat(Set.copyOf(seen)).hasSizeGreaterThan(3);
        }
    }

    @Test
    void countsNeverGoBackwardsAcrossCheckpoints() throws Exception {
        try (AgentProcess agent = new AgentProcess(database)) {
            agent.startSession("s", "Task").run("SET checkpoint_threshold = '300KB'");
            awaitCompleted(0);
            List<Integer> seen = watchWhile(() -> {
                for (int i = 0; i < 400; i++) {
                    agent.complete("s", "n" + i, "Goal");
                    agent.run("INSERT INTO llm_requests (session_id, model, prompt, response) VALUES ('s', 'm',"
                            + " repeat(uuid()::VARCHAR, 600), '')");
                }
                return 400;
            });
            assertThat(Files.size(database)).as("checkpoints have happened").isGreaterThan(1_000_000);
            assertThat(seen).isSorted();
            assertThat(Set.copyOf(seen)).hasSizeGreaterThan(3);
        }
    }

    @Test
    void followsAFirstRunThroughAKillAndARestart() throws Exception {
        assertThat(dashboard.text("/")).contains("There is no database");
        AgentProcess agent =
                new AgentProcess(database).startSession("s", "Task").complete("s", "a", "Goal");
        awaitCompleted(1);
        assertThat(Files.size(database)).as("everything is in the log").isEqualTo(3 * 4096);

        agent.complete("s", "b", "Goal").kill();
        Map<Path, String> before = Folders.fingerprint(watched);
        awaitCompleted(2);
        List.of("/", "/sessions", "/sessions/s", "/sessions/s/dag", "/sessions/s/energy")
                .forEach(dashboard::page);
        assertThat(Folders.fingerprint(watched)).isEqualTo(before);

        try (AgentProcess again = new AgentProcess(database)) {
            again.complete("s", "c", "Goal");
        }
        awaitCompleted(3);
    }

    /** Reads pages for as long as the writer works, and returns each count of completed nodes that was shown. */
    private List<Integer> watchWhile(Callable<Integer> writer) throws Exception {
        FutureTask<Integer> writing = new FutureTask<>(writer);
        new Thread(writing).start();
        List<Integer> seen = new ArrayList<>();
        while (!writing.isDone()) {
            seen.add(completed());
            assertThat(dashboard.text("/sessions/s")).doesNotContain("corrupt");
        }
        awaitCompleted(writing.get());
        return seen;
    }

    private int completed() throws IOException {
        return dashboard.json("/sessions/s").at("/nodes/completed").asInt();
    }

    private void awaitCompleted(int count) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(completed()).isEqualTo(count));
    }
}
