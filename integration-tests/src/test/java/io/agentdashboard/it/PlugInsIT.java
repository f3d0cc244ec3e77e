package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.DataSourceProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlugInsIT {

    @TempDir
    Path home;

    private Path folder;

    /** A provider that fails to open its source. */
    public static final class Throwing implements DataSourceProvider {
        @Override
        public List<DataSource> open(Settings settings) {
            throw new IllegalStateException("sk-secret");
        }
    }

    @BeforeEach
    void installTheExample() throws IOException {
        folder = Files.createDirectory(home.resolve("plugins"));
        Files.copy(
                Path.of("../examples/jobs-plugin/target/example-jobs-plugin-" + System.getProperty("project.version")
                        + ".jar"),
                folder.resolve("jobs.jar"));
    }

    @Test
    void aJarAddsAnOptionASourceAndAPage() throws IOException {
        try (Launched dashboard = new Launched(home, "--jobs", "nightly report", "--plugins", "plugins")) {
            assertThat(dashboard.json("/status").get("sources").findValuesAsText("id"))
                    .containsExactly("jobs");
            assertThat(dashboard.text("/backlog")).contains("Run nightly report");
            assertThat(dashboard.json("/backlog").at("/open/0/steps_done").isInt())
                    .isTrue();
            assertThat(dashboard.json("/sessions/nightly%20report/dag").get("edges"))
                    .hasSize(2);
            assertThat(Jsoup.parse(dashboard.page("/sessions/nightly%20report"))
                            .select(".nav-link")
                            .eachText())
                    .containsExactly("Home", "Sessions", "Compare", "Backlog", "Overview", "Diagnosis", "DAG");
        }
        assertThat(Launched.command(home, "--plugins", "plugins", "--help")
                        .start()
                        .inputReader()
                        .lines())
                .anyMatch(line -> line.contains("--jobs"));
    }

    @Test
    void brokenPlugInsAreNamedAndCostNothingElse() throws IOException {
        Files.writeString(folder.resolve("truncated.jar"), "PK");
        String classFile = Throwing.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("broken.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + DataSourceProvider.class.getName()));
            jar.write(("com.example.Missing\n" + Throwing.class.getName()).getBytes(UTF_8));
            jar.putNextEntry(new JarEntry(classFile));
            jar.write(Files.readAllBytes(Path.of("target/test-classes", classFile)));
        }
        try (Launched dashboard = new Launched(home, Map.of("DASHBOARD_JOBS", "nightly"), "--plugins", "plugins")) {
            assertThat(dashboard.text("/"))
                    .contains(
                            "Run nightly",
                            "truncated.jar is not a readable jar",
                            "com.example.Missing",
                            "Throwing failed with IllegalStateException");
            assertThat(dashboard.page("/") + dashboard.errors()).doesNotContain("sk-secret");
        }
    }

    @Test
    void anUnknownOptionComesWithThePlugInsThatDidNotLoad() throws Exception {
        Files.writeString(folder.resolve("truncated.jar"), "PK");

        Process launcher =
                Launched.command(home, "--plugins", "plugins", "--its-own", "x").start();

        assertThat(launcher.errorReader().lines())
                .singleElement()
                .asString()
                .contains("--its-own", "truncated.jar is not a readable jar");
        assertThat(launcher.waitFor()).isEqualTo(2);
    }
}
