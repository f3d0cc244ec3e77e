package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.agentdashboard.api.testing.internal.SealedLog;
import io.agentdashboard.api.testing.internal.Story;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher with a full disk, and with input far larger than its heap. */
class ShortageIT {

    private static final List<String> OWN_MOUNTS = List.of("unshare", "--map-root-user", "--mount");

    @TempDir
    Path home;

    @Test
    void aFullTemporaryFolderIsNamedKeepsTheLastCopyOnShowAndHeals() throws Exception {
        SealedLog log = new SealedLog("notes").notes(3);
        log.writeTo(home.resolve("logs"));
        try (AgentProcess agent = new AgentProcess(home.resolve("perspt.db")).startSession("s", "A task");
                Launched dashboard = new Launched(home, onASmallDisk("--duckdb=perspt.db", "--eventloom-path=logs"))) {
            Tools.soon().until(() -> dashboard.text("/sessions/s").contains("A task"));
            Path ballast = Path.of("/proc/" + dashboard.process.pid() + "/root" + dashboard.temporary, "ballast");
            assertThatThrownBy(() -> Files.copy(Files.newInputStream(Path.of("/dev/zero")), ballast))
                    .hasMessageContaining("No space");

            agent.complete("s", "latest", "A goal");
            log.add("note.added", "ana", "{'text':'newest'}").writeTo(home.resolve("logs"));

            Tools.soon()
                    .untilAsserted(() -> assertThat(dashboard.text("/"))
                            .contains("Could not copy", "No space left", "has room", "Make room there"));
            assertThat(dashboard.text("/sessions/s")).contains("A task").doesNotContain("latest");
            assertThat(dashboard.text("/events")).contains("newest");

            Files.delete(ballast);

            Tools.soon().untilAsserted(() -> {
                assertThat(dashboard.text("/sessions/s")).contains("latest");
                assertThat(dashboard.json("/events?q=newest").get("events")).hasSize(1);
                assertThat(dashboard.json("/status").get("sources").findValuesAsText("state"))
                        .containsOnly("ok");
            });
            assertThat(dashboard.errors()).isEmpty();
        }
    }

    @Test
    void inputBeyondALimitIsRefusedByNameWithinASmallHeap() throws Exception {
        Path log = Story.log("main").writeTo(home.resolve("logs"));
        try (Writer out = Files.newBufferedWriter(log, StandardOpenOption.APPEND)) {
            out.write("{\"payload\":" + "[".repeat(1_000_000) + "\n{\"payload\":\"");
            for (int megabytes = 0; megabytes < 200; megabytes++) {
                out.write("x".repeat(1_000_000));
            }
            out.write("\"}\n");
        }
        try (AgentProcess agent = new AgentProcess(home.resolve("perspt.db"))) {
            agent.startSession("s", "A task").complete("s", "first", "A goal");
            agent.run("SET force_compression = 'uncompressed'");
            agent.run("INSERT INTO verification_results (session_id, node_id, result_json) VALUES"
                    + " ('s', 'first', '[\"' || repeat('x', 150000000) || '\"]'), ('s', 'deep', repeat('[',"
                    + " 1000000))");
        }
        ProcessBuilder command = Launched.command(home, "--duckdb=perspt.db", "--eventloom-path=logs");
        command.command().addAll(1, List.of("-Xmx128m", "-XX:+ExitOnOutOfMemoryError"));

        try (Launched dashboard = new Launched(home, command)) {
            Tools.soon()
                    .untilAsserted(() -> assertThat(dashboard.text("/sessions/main"))
                            .contains("longer than the limit of 16 MiB", "500 levels"));
            assertThat(dashboard.json("/sessions/s/dag").get("nodes").findValuesAsText("id"))
                    .contains("first", "deep");
            assertThat(dashboard.text("/sessions/s/dag")).contains("over 8 MiB");
            assertThat(dashboard.text("/sessions/s/decisions")).contains("Over 8 MiB, so not read: result_json");
            assertThat(dashboard.get("/events?q=" + "x".repeat(20_000)).statusCode())
                    .isEqualTo(414);
            assertThat(dashboard.errors()).doesNotContain("\tat ");
        }
    }

    @Test
    void recordsThatAreTooLargeTogetherAreRefusedByNameAndFewerAreShown() throws Exception {
        try (AgentProcess agent = new AgentProcess(home.resolve("perspt.db"))) {
            agent.startSession("s", "A task").run("SET force_compression = 'uncompressed'");
            agent.run("INSERT INTO verification_results (session_id, node_id, result_json) SELECT 's', 'node' || i,"
                    + " '{\"raw\":\"' || i || repeat('x', 6000000) || '\"}' FROM range(20) numbers(i)");
        }
        ProcessBuilder command = Launched.command(home, "--duckdb=perspt.db", "--timeout=30");
        command.command().addAll(1, List.of("-Xmx384m", "-XX:+ExitOnOutOfMemoryError"));

        try (Launched dashboard = new Launched(home, command)) {
            String verifications = "/sessions/s/decisions?kind=verification&limit=";
            Tools.soon()
                    .untilAsserted(
                            () -> assertThat(dashboard.text(verifications + 2)).contains("node19"));

            assertThat(Jsoup.parse(dashboard.get(verifications + 100).body())
                            .select("main")
                            .text())
                    .contains("over 64 million characters");
        }
    }

    /** Its temporary folder is a file system of 200 MB, which only it can see. */
    private ProcessBuilder onASmallDisk(String... arguments) throws Exception {
        assumeTrue(
                new ProcessBuilder("sh", "-c", String.join(" ", OWN_MOUNTS) + " true")
                                .start()
                                .waitFor()
                        == 0,
                "This system does not let a process have mounts of its own");
        ProcessBuilder command = Launched.command(home, arguments);
        command.command().addAll(0, List.of("sh", "-c", "mount -t tmpfs -o size=200m none tmp && exec \"$@\"", "sh"));
        command.command().addAll(0, OWN_MOUNTS);
        return command;
    }
}
