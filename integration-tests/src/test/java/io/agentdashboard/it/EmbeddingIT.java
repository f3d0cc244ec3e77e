package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.agentdashboard.api.testing.internal.SealedLog;
import io.agentdashboard.cli.internal.demo.SampleMemories;
import io.agentdashboard.cli.internal.demo.SampleService;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.duckdb.DuckDbSource;
import io.agentdashboard.servlet.Access;
import io.agentdashboard.servlet.DashboardServlet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddingIT {

    @TempDir
    static Path home;

    private static AgentProcess agent;
    private static Path database;

    private TomcatHost host;

    @BeforeAll
    static void startAgent() throws IOException {
        database = home.resolve("perspt.db");
        new SealedLog("log").notes(2).writeTo(home.resolve(".eventloom"));
        agent = new AgentProcess(database).startSession("s", "A task").complete("s", "first", "Goal");
        PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    }

    @AfterAll
    static void stopAgent() throws IOException {
        agent.close();
    }

    @BeforeEach
    void startTomcat(@TempDir Path base) throws Exception {
        host = new TomcatHost(base);
    }

    @AfterEach
    void stopTomcat() throws Exception {
        host.close();
    }

    @Test
    void aCrawlOfEveryPageStaysInsideANestedMountAndWithinThePolicy(@TempDir Path demoHome) throws IOException {
        try (Chromium chromium = new Chromium();
                Launched demo = new Launched(demoHome, "demo")) {
            host.deployExample(
                    "/company/app",
                    Path.of(demo.json("/status").at("/scope/database").asText()),
                    Path.of(demo.json("/status").at("/scope/eventloom_path").asText()));
            await().until(() ->
                    !host.get("/company/app/ops/agents/api/status").body().contains("\"loading\""));

            Crawler crawler = new Crawler(chromium.newPage(), host.url("/company/app/ops/agents"));
            crawler.crawl();
            // The WAR has no memories and no service, so a second application shows those pages.
            host.mount(
                    "/other/app",
                    "/ops/agents/*",
                    new DashboardServlet(Dashboard.builder()
                            .source(new SampleMemories(Instant.now()))
                            .source(new SampleService())
                            .stateFolder(demoHome)
                            .build()),
                    true);
            Crawler second = new Crawler(chromium.newPage(), host.url("/other/app/ops/agents"));
            second.crawl();
            crawler.kinds.putAll(second.kinds);

            assertThat(second.faults).isEmpty();
            assertThat(crawler.faults).isEmpty();
            assertThat(chromium.complaints).isEmpty();
            assertThat(crawler.kinds.keySet().stream()
                            .map(kind -> kind.replaceFirst("^/api(?=/)", "").replaceFirst("\\?.*", "")))
                    .containsAll(Dashboard.builder().build().views().stream()
                            .map(view -> view.path().replaceAll("\\{\\w+}", "{id}"))
                            .toList());
        }
    }

    @Test
    void theSecondDashboardInTheWarFollowsTheContainersRoles() {
        host.tomcat.addUser("member", "x");
        host.tomcat.addRole("member", "team");
        host.tomcat.addUser("outsider", "x");
        host.deployExample("/app", database);
        Function<String, Integer> statusFor = user -> host.get(
                        "/app/team/api/status",
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString((user + ":x").getBytes(UTF_8)))
                .statusCode();
        assertThat(Stream.of("member", "outsider", "nobody").map(statusFor)).containsExactly(200, 403, 401);
        assertThat(host.get("/app/ops/agents/api/status").statusCode()).isEqualTo(200);
    }

    @Test
    void tenRedeploysLeaveNoThreadStreamOrSnapshot() throws IOException {
        Set<Path> snapshots = snapshotFolders();
        for (int i = 0; i < 10; i++) {
            Context application = host.deployExample("/app", database);
            await().until(() -> host.get("/app/ops/agents/sessions/s/dag").statusCode() == 200);
            await().until(() ->
                    host.get("/app/ops/agents/api/events?q=note").body().contains("note 2"));
            try (InputStream stream = URI.create(host.url("/app/ops/agents/sse/sessions/s"))
                    .toURL()
                    .openStream()) {
                assertThat(stream.readNBytes(100)).asString(UTF_8).contains("event:");
                assertThat(snapshotFolders()).isNotEqualTo(snapshots);
                ClassLoader loader = application.getLoader().getClassLoader();

                host.undeploy(application);

                await().untilAsserted(
                                () -> assertThat(Thread.getAllStackTraces().keySet())
                                        .noneMatch(thread -> thread.getName().startsWith("agent-dashboard")
                                                || thread.getContextClassLoader() == loader));
                assertThat(CompletableFuture.runAsync(() -> drain(stream))).succeedsWithin(Duration.ofSeconds(30));
            }
            assertThat(snapshots).containsAll(snapshotFolders());
        }
        assertThat(host.warnings)
                .noneMatch(warning -> warning.matches("(?s).*(memory leak|failed to unregister|failed to stop).*"));
    }

    @Test
    void twoHundredStreamsHalfOfThemAbandonedStallNobodyAndGiveTheirPlacesBack() throws Exception {
        host.mount("", "/*", servlet(Access.builder().maxStreams(200).build()), true);
        URI stream = URI.create(host.url("/sse/sessions/s/dag"));
        try (Viewers viewers = new Viewers(stream, 100, 100)) {
            for (String node : List.of("newcomer_1", "newcomer_2", "newcomer_3")) {
                agent.complete("s", node, "Goal");
                await().atMost(Duration.ofSeconds(30)).until(() -> viewers.allHaveSeen(node));
                assertThat(host.get("/sessions/s").statusCode()).isEqualTo(200);
            }
            assertThat(host.get("/sse/").statusCode()).isEqualTo(503);
        }
        // The server learns of a hang-up by writing.
        for (int i = 0; i < 6; i++) {
            String node = "afterwards_" + i;
            agent.complete("s", node, "Goal");
            await().until(() -> host.get("/sessions/s").body().contains(node));
            Thread.sleep(500);
        }
        try (Viewers again = new Viewers(stream, 200, 0)) {
            await().atMost(Duration.ofSeconds(30)).until(() -> again.allHaveSeen("afterwards_5"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', /*, ''",
        "'', /, ''",
        "/app, /*, /app",
        "/app, /, /app/",
        "/app, /ops/agents/*, /app/ops/agents",
        "/app, /ops/agents/*, /app/ops/agents/",
        "/my app, /*, /my%20app"
    })
    void linksHoldAtAnyMapping(String contextPath, String mapping, String address) {
        host.mount(contextPath, mapping, servlet(Access.local()), true);
        await().until(() -> host.get(address).body().contains("A task"));
        HttpResponse<String> page = host.get(address);
        for (String link : List.of(".session-link", ".nav-link:contains(DAG)", "link[href$=dag.css]")) {
            page = host.get(URI.create(Jsoup.parse(page.body(), page.uri().toString())
                            .selectFirst(link)
                            .absUrl("href"))
                    .getRawPath());
            assertThat(page.statusCode()).isEqualTo(200);
        }
    }

    @Test
    void withoutAsyncSupportPagesPollAndTheLogSaysSoOnce() throws IOException {
        PrintStream original = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, UTF_8));
        try (Chromium chromium = new Chromium()) {
            host.mount("", "/agents/*", servlet(Access.local()), false);
            Page page = chromium.newPage();
            page.navigate(host.url("/agents/sessions/s/dag"));
            agent.complete("s", "polled", "Goal");
            PlaywrightAssertions.assertThat(page.locator("[data-node=polled]")).isAttached();
            PlaywrightAssertions.assertThat(page.locator("#connection")).hasText("Polling");
        } finally {
            System.setErr(original);
        }
        assertThat(log.toString(UTF_8).lines())
                .filteredOn(line -> line.contains("async support"))
                .hasSize(1);
    }

    @Test
    void behindAPrefixStrippingProxyOneCanLogInWatchAndLogOut() throws IOException {
        host.mount("", "/*", servlet(Access.builder().password("pässword").build()), true);
        try (Chromium chromium = new Chromium();
                PrefixProxy proxy = new PrefixProxy("/tools/agents", host.url(""))) {
            Page page = chromium.newPage();
            Crawler watcher = new Crawler(page, proxy.url());
            page.navigate(proxy.url());
            page.fill("[name=password]", "pässword");
            page.keyboard().press("Enter");
            page.waitForSelector(".sidebar");
            page.navigate(proxy.url());
            page.click(".session-link");
            agent.complete("s", "proxied", "Goal");
            PlaywrightAssertions.assertThat(page.locator(".feed")).containsText("proxied");
            PlaywrightAssertions.assertThat(page.locator("#connection")).hasText("Live");
            assertThat(watcher.faults).isEmpty();

            page.click(".log-out button");
            page.waitForSelector("[name=password]");
            page.navigate(proxy.url() + "/sessions/s");
            assertThat(page.url()).isEqualTo(proxy.url() + "/login?next=sessions%2Fs");
            assertThat(chromium.complaints).isEmpty();
        }
    }

    @Test
    void aServletWithNoDashboardSaysWhatIsMissing() {
        host.mount("", "/*", new DashboardServlet(), true);
        assertThat(host.get("/").statusCode()).isEqualTo(500);
        assertThat(host.warnings).anyMatch(warning -> warning.contains("init parameter 'factory'"));
    }

    @Test
    void theLibraryBringsNoLoggingBackEndServerOrOtherDriver() throws IOException {
        try (Stream<Path> jars = Files.list(Path.of("../examples/tomcat-war/target/app/WEB-INF/lib"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString()))
                    .anyMatch(name -> name.startsWith("slf4j-api"))
                    .noneMatch(name ->
                            name.matches(".*(slf4j-(?!api)|logback|log4j|jetty|tomcat|servlet-api|picocli|junit).*"));
        }
    }

    private static DashboardServlet servlet(Access access) {
        return new DashboardServlet(
                Dashboard.builder().source(DuckDbSource.watch(database)).build(), access);
    }

    private static void drain(InputStream stream) {
        try {
            stream.transferTo(OutputStream.nullOutputStream());
        } catch (IOException cutOff) {
            // Ended, if not gracefully.
        }
    }

    private static Set<Path> snapshotFolders() throws IOException {
        try (Stream<Path> all = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            return all.filter(path -> path.getFileName()
                            .toString()
                            .matches("agent-dashboard-(snapshots|search)-"
                                    + ProcessHandle.current().pid() + "-.*"))
                    .collect(Collectors.toSet());
        }
    }
}
