package com.example.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ConfigurableApplicationContext;

class AgentsApplicationTest {

    @Test
    void servesPagesJsonAndAStream(@TempDir Path folder) throws Exception {
        assertThat(SpringBootVersion.getVersion()).isEqualTo(System.getProperty("boot.version"));
        Path database = folder.resolve("perspt.db");
        try (Connection agent = DriverManager.getConnection("jdbc:duckdb:" + database)) {
            agent.createStatement()
                    .execute("CREATE TABLE sessions AS SELECT 'a' session_id, 'A task' task, '.' working_dir,"
                            + " 'RUNNING' status");
        }
        try (ConfigurableApplicationContext application = SpringApplication.run(
                AgentsApplication.class,
                "--server.port=0",
                "--server.forward-headers-strategy=framework",
                "--spring.lifecycle.timeout-per-shutdown-phase=1h",
                "--logging.level.root=warn",
                "--spring.main.banner-mode=off",
                "--agent.database=" + database)) {
            String mount =
                    "http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port") + "/agents";
            await().ignoreExceptions()
                    .untilAsserted(() -> assertThat(firstLine(mount + "/api/sessions", "\"task\":\"A task\""))
                            .isPresent());
            assertThat(firstLine(mount, "A task")).isPresent();
            assertThat(firstLine(mount + "/sessions/a/dag", "data-stream")).isPresent();
            assertThat(firstLine(mount + "/sse/sessions/a", "A task"))
                    .get()
                    .asString()
                    .startsWith("data: ");

            HttpURLConnection forwarded =
                    (HttpURLConnection) URI.create(mount + "/").toURL().openConnection();
            forwarded.setRequestProperty("X-Forwarded-For", "127.0.0.1");
            assertThat(forwarded.getResponseCode()).isEqualTo(403);

            try (InputStream open = URI.create(mount + "/sse/").toURL().openStream()) {
                assertThat(open.readNBytes(100)).hasSize(100);
                assertThat(CompletableFuture.runAsync(application::close)).succeedsWithin(Duration.ofMinutes(1));
            }
        }
    }

    private static Optional<String> firstLine(String url, String text) throws IOException {
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(URI.create(url).toURL().openStream(), UTF_8))) {
            return in.lines().filter(line -> line.contains(text)).findFirst();
        }
    }
}
