package io.agentdashboard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherIT {

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({
        "--port 70000, from 0 to 65535",
        "--port eighty, '--port'",
        "--nonsense, Unknown option",
        "--port 0 --duckdb ., is a folder",
        "--host 0.0.0.0, --host 0.0.0.0"
    })
    void aMistakeGetsOneLine(String arguments, String cause) throws IOException {
        assertThat(complaint(arguments.split(" "))).contains(cause);
    }

    @Test
    void soDoesABusyPort() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(complaint("--port", "" + taken.getLocalPort()))
                    .contains("port " + taken.getLocalPort(), "Choose another");
        }
    }

    @Test
    void withNoSourceNamedItWaitsForPersptsOwnFile() throws IOException {
        try (Launched dashboard = new Launched(home)) {
            JsonNode status = dashboard.json("/status");
            assertThat(Path.of(status.at("/scope/database").asText()))
                    .startsWithRaw(home)
                    .endsWithRaw(Path.of("perspt/perspt.db"));
            assertThat(status.at("/sources/0/state").asText()).isEqualTo("unavailable");
            assertThat(dashboard.page("/health")).contains("ok");
            assertThat(dashboard.get("/api/sessions/a%2Fb").body()).contains("source_unavailable");
        }
    }

    @Test
    void theDemoPlaysInASecondProcessAndCleansUp() throws IOException {
        Launched demo = new Launched(home, Map.of("TZ", "America/St_Johns"), "demo");
        List<ProcessHandle> children = demo.process.children().toList();
        try (demo) {
            assertThat(children).hasSize(1);
            assertThat(demo.page("/")).contains("Demo: simulated agent");
            await().untilAsserted(() -> assertThat(demo.json("/sessions").findValuesAsText("status"))
                    .containsExactly("running", "completed", "aborted", "failed"));
            JsonNode live = demo.json("/sessions").at("/sessions/0");
            String path = "/sessions/" + live.get("session_id").asText();
            JsonNode before = demo.json(path).get("activity");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> !demo.json(path).get("activity").equals(before));
            assertThat(Instant.parse(demo.json(path).at("/session/started_at").asText()))
                    .isCloseTo(Instant.now(), within(5, ChronoUnit.MINUTES));
        }
        assertThat(children).noneMatch(ProcessHandle::isAlive);
        assertThat(demo.temporary).isEmptyDirectory();
        assertThat(demo.errors()).isEmpty();
    }

    @Test
    void whatAKilledDemoLeavesIsRemovedToo() throws IOException {
        Launched demo = new Launched(home, "demo");
        Path database = Path.of(demo.json("/status").at("/scope/database").asText());
        demo.process.destroyForcibly().onExit().join();
        await().until(() -> !Files.exists(database.getParent()));

        new Launched(home, "demo").close();
        assertThat(demo.temporary).isDirectoryNotContaining("glob:**/agent-dashboard-*");
    }

    private String complaint(String... arguments) throws IOException {
        Process process =
                Launched.command(home, arguments).redirectErrorStream(true).start();
        List<String> lines = process.inputReader().lines().limit(5).toList();
        assertThat(process.onExit().join().exitValue()).isEqualTo(2);
        assertThat(lines).hasSize(1);
        return lines.get(0);
    }
}
