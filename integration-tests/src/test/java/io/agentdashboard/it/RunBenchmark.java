package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;

/** The pages of runs, beside a second process that writes their database. */
final class RunBenchmark {

    private static final int REQUESTS = 100;
    private static final int COMMITS = 40;
    private static final List<String> PAGES = List.of(
            "/",
            "/sessions",
            "/sessions/live",
            "/sessions/live/dag",
            "/sessions/live/energy",
            "/sessions/live/decisions",
            "/sessions/live/timeline",
            "/sessions/live/diagnosis");

    private final Bench bench;
    private final AgentProcess agent;
    private final Launched dashboard;
    private int commits;

    private RunBenchmark(Bench bench, AgentProcess agent, Launched dashboard) {
        this.bench = bench;
        this.agent = agent;
        this.dashboard = dashboard;
    }

    static void run(Bench bench) throws Exception {
        Path database = bench.home.resolve("perspt.db");
        try (AgentProcess agent = new AgentProcess(database)) {
            BenchmarkDatabase.fill(agent, bench.scale);
            bench.figure("Database", "%,d MB", Files.size(database) / 1_000_000);
            long start = System.nanoTime();
            try (Launched dashboard = bench.launch("--duckdb", database.toString())) {
                Tools.soon().until(() -> dashboard.page("/").contains("being watched"));
                bench.report("From starting the jar to Home", 1, i -> (System.nanoTime() - start) / 1e6);
                new RunBenchmark(bench, agent, dashboard).run();
            }
        }
    }

    private void run() throws Exception {
        pages();
        modelCalls();
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            page.navigate(dashboard.url + "/sessions/live/dag");
            largeGraphs(page);
            page.navigate(dashboard.url + "/sessions/live");
            commitToBrowser(page, "short log", COMMITS, "SELECT 1");
            commitToBrowser(page, "a checkpoint before each", 5, "CHECKPOINT");
            agent.run("CHECKPOINT");
            BenchmarkDatabase.fillLog(agent);
            commitToBrowser(page, "log of 15 MB", COMMITS, "SELECT 1");
        }
        bench.liveHeap("at the end", dashboard);
    }

    private void pages() throws Exception {
        for (String path : PAGES) {
            whileWriting("`" + path + "`", path);
        }
        bench.time("The Overview of a run not read before", 30, i -> dashboard.page("/sessions/past" + i));
        bench.time(
                "A step of a replay, not taken before", 30, i -> dashboard.page("/sessions/live/dag?step=" + (i + 1)));
    }

    private void whileWriting(String name, String path) throws Exception {
        bench.report(name, REQUESTS, i -> {
            if (i % 25 == 0) {
                agent.measure("live", "n1", i);
            }
            Thread.sleep(25);
            return Bench.millis(() -> dashboard.page(path));
        });
    }

    private void modelCalls() throws Exception {
        String calls = "/sessions/calls/llm";
        assertThat(dashboard.json(calls + "?cursor=51").get("calls")).hasSize(50);
        whileWriting("Model calls of the largest run: the first page", calls);
        whileWriting("Model calls: the last page", calls + "?cursor=51");
        bench.time(
                "Model calls: a page not read before",
                50,
                i -> dashboard.page(calls + "?cursor=" + (100 + i * 1999 * bench.scale)));
        bench.time("Model calls: a filter not used before", 20, i -> dashboard.page(calls + "?node=n" + i));
        bench.time("Model calls: the CSV export", 1, i -> dashboard.page("/api" + calls + "/csv"));
        int[] status = new int[1];
        double millis = Bench.millis(
                () -> status[0] = dashboard.get(calls + "?q=nothing").statusCode());
        bench.figure(
                "Model calls: a search of every prompt", status[0] == 200 ? "%,.0f" : "gave up after %,.0f", millis);
        // A search that was given up goes on in the background.
        await().atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> dashboard.get(calls + "?q=nothing").statusCode() == 200);
    }

    /** Every graph has another shape, so no layout is remembered. */
    private void largeGraphs(Page page) throws Exception {
        int half = BenchmarkDatabase.GRAPHS / 2;
        bench.time("A 500-node DAG not laid out before", half, i -> dashboard.page("/sessions/graph" + i + "/dag"));
        bench.report("The same, until Chromium has drawn it", half, i -> {
            page.navigate("about:blank");
            return Bench.millis(() -> {
                page.navigate(dashboard.url + "/sessions/graph" + (half + i) + "/dag");
                return page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
            });
        });
    }

    private void commitToBrowser(Page page, String condition, int count, String before) throws Exception {
        Random pause = new Random(1);
        bench.report("From a commit to Chromium: " + condition, count, i -> {
            Thread.sleep(pause.nextInt(300));
            String node = "commit" + commits++ + "x";
            agent.run(before);
            return Bench.millis(() -> {
                agent.complete("live", node, "Goal");
                return Chromium.awaitUpdate(page, ".feed", node);
            });
        });
    }
}
