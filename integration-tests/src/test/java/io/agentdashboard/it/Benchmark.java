package io.agentdashboard.it;

import static io.agentdashboard.it.Timings.report;
import static io.agentdashboard.it.Timings.time;

import com.microsoft.playwright.Page;
import io.agentdashboard.api.internal.PrivateFolder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Measures the launcher beside a writer on a 500 MB database. Run it with {@code ./benchmark}. */
final class Benchmark {

    private static final int REQUESTS = 100;
    private static final int COMMITS = 60;
    private static final List<String> PAGES =
            List.of("/", "/sessions", "/sessions/live", "/sessions/live/dag", "/sessions/live/energy");

    private final AgentProcess agent;
    private final Launched dashboard;
    private final Page page;
    private int commits;

    private Benchmark(AgentProcess agent, Launched dashboard, Page page) {
        this.agent = agent;
        this.dashboard = dashboard;
        this.page = page;
    }

    /** Runs the parts that the arguments name, or all. */
    public static void main(String[] args) throws Exception {
        for (String part : args.length > 0 ? List.of(args) : List.of("runs", "logs", "graph", "vectors")) {
            Path home = Files.createTempDirectory("agent-dashboard-benchmark-");
            try {
                switch (part) {
                    case "runs" -> runs(home);
                    case "logs" -> LogBenchmark.run(home);
                    case "vectors" -> VectorBenchmark.run(home);
                    case "graph" -> GraphBenchmark.run(home);
                    default -> throw new IllegalArgumentException("There is no benchmark '" + part + "'");
                }
            } finally {
                PrivateFolder.delete(home);
            }
        }
    }

    private static void runs(Path home) throws Exception {
        Path database = home.resolve("perspt.db");
        try (AgentProcess agent = new AgentProcess(database)) {
            BenchmarkData.fill(agent);
            System.out.printf(
                    "Database: %d MB; %d cores%n",
                    Files.size(database) / 1_000_000, Runtime.getRuntime().availableProcessors());
            Timings.heading();
            try (Launched dashboard = new Launched(home, "--duckdb", database.toString());
                    Chromium chromium = new Chromium()) {
                new Benchmark(agent, dashboard, chromium.newPage()).run();
            }
        }
    }

    private void run() throws Exception {
        pages("at rest");
        ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor();
        writer.scheduleAtFixedRate(
                () -> new FutureTask<>(() -> agent.measure("live", "n1", 3)).run(), 0, 1, TimeUnit.SECONDS);
        pages("one commit a second");
        writer.shutdown();
        writer.awaitTermination(10, TimeUnit.SECONDS);

        streams();
        modelCalls();
        largeGraphs();
        page.navigate(dashboard.url + "/sessions/live");
        commitToBrowser("short log", COMMITS, "SELECT 1");
        commitToBrowser("a checkpoint before every commit", COMMITS / 3, "CHECKPOINT");
        agent.run("CHECKPOINT");
        BenchmarkData.fillLog(agent);
        commitToBrowser("log nearly full (15 MB)", COMMITS, "SELECT 1");
    }

    private void pages(String condition) throws Exception {
        for (String path : PAGES) {
            report("GET " + path + ", " + condition, REQUESTS, i -> {
                Thread.sleep(40);
                return time(() -> dashboard.page(path));
            });
        }
    }

    private void modelCalls() throws Exception {
        for (String page : List.of("first", "last")) {
            String path = "/sessions/calls/llm" + (page.equals("last") ? "?cursor=51" : "");
            if (dashboard.json(path).get("calls").size() != 50) {
                throw new IllegalStateException("The " + page + " page is not full");
            }
            report("100,000 calls, " + page + " page, a commit every 10th request", REQUESTS, i -> {
                if (i % 10 == 0) {
                    agent.measure("live", "n1", i);
                }
                Thread.sleep(40);
                return time(() -> dashboard.page(path));
            });
        }
        report(
                "100,000 calls, a page not read before",
                REQUESTS / 2,
                i -> time(() -> dashboard.page("/sessions/calls/llm?cursor=" + (100 + i * 1999))));
        report(
                "100,000 calls, a filter not used before",
                20,
                i -> time(() -> dashboard.page("/sessions/calls/llm?node=n" + i)));
        report(
                "100,000 calls, a search of 800 MB of prompts",
                3,
                i -> time(() -> dashboard.get("/sessions/calls/llm?q=nothing" + i)));
        report("100,000 calls, CSV export", 3, i -> time(() -> dashboard.page("/api/sessions/calls/llm/csv")));
    }

    /** Half of the clients read their stream, and half never do. Then all hang up. */
    private void streams() throws Exception {
        long before = liveHeapKilobytes();
        try (Viewers viewers = new Viewers(URI.create(dashboard.url + "/sse/sessions/live/dag"), 100, 100)) {
            report("GET /sessions/live, " + viewers.count() + " streams, two commits a second", REQUESTS * 3, i -> {
                if (i % 10 == 0) {
                    agent.measure("live", "n1", i);
                }
                Thread.sleep(40);
                return time(() -> dashboard.page("/sessions/live"));
            });
            System.out.printf("Live heap: %d KB before the streams, %d KB with them", before, liveHeapKilobytes());
        }
        // Two heartbeats, by which the server learns that a client has gone.
        Thread.sleep(22_000);
        System.out.printf(", %d KB after%n", liveHeapKilobytes());
    }

    /** The last line of a class histogram, which a full collection precedes. */
    private long liveHeapKilobytes() throws IOException {
        Process jcmd = new ProcessBuilder(
                        Launched.JAVA.replaceFirst("java$", "jcmd"), "" + dashboard.process.pid(), "GC.class_histogram")
                .start();
        String total = jcmd.inputReader()
                .lines()
                .filter(line -> line.startsWith("Total"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(total.split(" +")[2]) / 1000;
    }

    /** Every graph has another shape, so no layout is remembered. */
    private void largeGraphs() throws Exception {
        int half = BenchmarkData.GRAPHS / 2;
        report("500-node DAG, first request", half, i -> time(() -> dashboard.page("/sessions/graph" + i + "/dag")));
        report("500-node DAG, first request to drawn in Chromium", half, i -> {
            page.navigate("about:blank");
            return time(() -> {
                page.navigate(dashboard.url + "/sessions/graph" + (half + i) + "/dag");
                return page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
            });
        });
    }

    private void commitToBrowser(String condition, int count, String before) throws Exception {
        Random pause = new Random(1);
        report("Commit to Chromium, " + condition, count, i -> {
            Thread.sleep(pause.nextInt(300));
            String node = "commit" + commits++ + "x";
            agent.run(before);
            return time(() -> {
                agent.complete("live", node, "Goal");
                return page.evaluate("""
                        node => new Promise(done => {
                          const check = () => document.querySelector('.feed').textContent.includes(node) && done();
                          document.addEventListener('dashboard:updated', check);
                          check();
                        })""", node);
            });
        });
    }
}
