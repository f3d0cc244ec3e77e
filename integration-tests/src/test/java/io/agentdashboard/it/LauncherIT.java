package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
        "--port eighty, --port: 'eighty'",
        "--config nowhere.toml, no such file",
        "--plugins nowhere, readable folder",
        "perspt.db, Unknown command",
        "--price cheap, not a price",
        "demo --duckdb a.db, Leave out either",
        "--port 0 --workspace nowhere, needs a folder",
        "--port 0 --neo4j-uri http://localhost:1, unknown scheme",
        "--port 0 --neo4j-uri bolt://me:pw@localhost:1, must not hold a user",
        "--port 0 --qdrant-url localhost:6333, URL of Qdrant is malformed",
        "--port 0 --supabase-url http://me:pw@localhost:1, must not hold a user",
        "--port 0 --qdrant-url http://localhost:1 --qdrant-collection notes.txt=body, The" + " settings are",
        "--port 0 --qdrant-url http://localhost:1 --qdrant-collection *.unlabelled=secret, must" + " be one of",
        "--nonsense, Unknown option",
        "--port 0 --duckdb ., is a folder",
        "--host 0.0.0.0, DASHBOARD_PASSWORD"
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
                    .containsExactly("running", "completed", "aborted", "failed", "partial", "intact", "broken"));
            JsonNode live = demo.json("/sessions").at("/sessions/0");
            String path = "/sessions/" + live.get("session_id").asText();
            JsonNode before = demo.json(path).get("activity");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> !demo.json(path).get("activity").equals(before));
            long events = demo.json("/events").get("total").asLong();
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> demo.json("/events").get("total").asLong() > events);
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

        Launched both = new Launched(home, "demo");
        both.process.children().forEach(agent -> {
            agent.destroyForcibly();
            agent.onExit().join();
        });
        both.process.destroyForcibly().onExit().join();
        assertThat(demo.temporary).isDirectoryContaining("glob:**/agent-dashboard-demo-*");

        new Launched(home, "demo").close();
        assertThat(demo.temporary).isEmptyDirectory();
    }

    @Test
    void everyOptionInTheHelpIsInTheManual() throws IOException {
        String help =
                Launched.command(home, "--help").start().inputReader().lines().collect(Collectors.joining("\n"));
        List<String> names = Pattern.compile("--[a-z-]+|(?m)^ +DASHBOARD_\\w+")
                .matcher(help)
                .results()
                .map(name -> name.group().strip())
                .toList();
        assertThat(names).contains("--duckdb", "DASHBOARD_TOKEN");
        assertThat(Files.readString(Path.of("../docs/configuration.md"))).contains(names);
    }

    @Test
    void printsItsVersion() throws IOException {
        assertThat(Launched.command(home, "--version").start().inputReader().readLine())
                .isEqualTo("Agent Dashboard " + System.getProperty("project.version"));
    }

    @Test
    void takesItsPasswordAndBasePathFromPersptsFileAndShowsNothingElseOfIt() throws IOException {
        Files.createDirectory(home.resolve(".perspt"));
        Files.writeString(
                home.resolve(".perspt/config.toml"),
                "api_key = 'sk-secret'\n[dashboard]\npassword = 'hunter2'\nbase_path = '/ops'");
        try (Launched dashboard = new Launched(home, Map.of("DASHBOARD_TOKEN", "t0ken"))) {
            assertThat(dashboard.url).endsWith("/ops");
            assertThat(dashboard.get("/..").headers().firstValue("Location").orElseThrow())
                    .endsWith("/ops/");
            assertThat(dashboard.get("/api/status").statusCode()).isEqualTo(401);
            assertThat(dashboard
                                    .get("/api/status", "Authorization", "Bearer t0ken")
                                    .body()
                            + dashboard.errors())
                    .contains("read_only", "Move it with: mkdir -p")
                    .doesNotContain("sk-secret", "hunter2", "t0ken");
            assertThat(dashboard.get("/?q=" + "x".repeat(9000)).statusCode()).isEqualTo(414);
        }
    }

    /** What the container image does, without a container. */
    @Test
    void aCopyOfTheJarServesAsAnUnprivilegedUserWhoCanWriteOnlyToATemporaryFolder() throws Exception {
        try (AgentProcess agent = new AgentProcess(home.resolve("perspt.db"))) {
            agent.startSession("s", "A task");
        }
        ProcessBuilder command = Launched.unprivileged(home, Launched.command(home, "--duckdb", "perspt.db"));
        Files.createFile(home.resolve("errors.log"));
        Files.setPosixFilePermissions(home.resolve("perspt.db"), PosixFilePermissions.fromString("r--r--r--"));
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("r-xr-xr-x"));
        try (Launched dashboard = new Launched(home, command)) {
            assertThat(dashboard.process.info().user()).get().isNotEqualTo("root");
            await().untilAsserted(
                            () -> assertThat(dashboard.text("/sessions/s")).contains("A task"));
        }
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
