package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.decision.DecisionSource;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.ReplaySource;
import io.agentdashboard.api.testing.internal.SealedLog;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.duckdb.DuckDbSource;
import io.agentdashboard.servlet.DashboardServlet;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** Start-up, idling, many viewers and the cost to the writer, on a small database. */
final class LoadBenchmark {

    private static final int VIEWERS = 500;
    private static final Duration IDLE = Duration.ofSeconds(20);
    private static final String STREAM = "/sse/sessions/live";

    private final Bench bench;
    private final AgentProcess agent;
    private int commits;

    private LoadBenchmark(Bench bench, AgentProcess agent) {
        this.bench = bench;
        this.agent = agent;
    }

    static void run(Bench bench) throws Exception {
        try (AgentProcess agent = new AgentProcess(bench.home.resolve("perspt.db"))) {
            agent.startSession("live", "The run being watched").complete("live", "first", "Goal");
            new SealedLog("notes").notes(100).writeTo(bench.home.resolve(".eventloom"));
            LoadBenchmark load = new LoadBenchmark(bench, agent);
            load.startUp();
            try (Launched dashboard = bench.launch("--duckdb", "perspt.db", "--eventloom-path", ".eventloom")) {
                load.viewers(dashboard);
                load.writer(dashboard);
            }
            load.reads();
        }
    }

    private void startUp() throws Exception {
        startUp("From starting the jar to Home, with its run on it", "");
        try (Launched training = launchWith("-XX:ArchiveClassesAtExit=classes.jsa -Xlog:disable")) {
            training.page("/");
        }
        startUp("The same with an archive of its classes", "-XX:SharedArchiveFile=classes.jsa");
        startUp(
                "The same with that and only the quick compiler",
                "-XX:SharedArchiveFile=classes.jsa -XX:TieredStopAtLevel=1");
    }

    private void startUp(String name, String options) throws Exception {
        bench.report(name, 7, i -> {
            long start = System.nanoTime();
            try (Launched dashboard = launchWith(options)) {
                assertThat(dashboard.page("/")).contains("being watched");
                return (System.nanoTime() - start) / 1e6;
            }
        });
    }

    private Launched launchWith(String options) throws Exception {
        return bench.launch(Map.of("JDK_JAVA_OPTIONS", options), "--duckdb", "perspt.db");
    }

    private void viewers(Launched dashboard) throws Exception {
        URI stream = URI.create(dashboard.url + STREAM);
        dashboard.page("/");
        idle("no viewer", dashboard);
        for (int count : new int[] {1, VIEWERS}) {
            String audience = count == 1 ? "1 viewer" : count + " viewers";
            try (Viewers viewers = new Viewers(stream, count, 0)) {
                commitFor(viewers);
                Random pause = new Random(1);
                bench.report("From a commit until all have it: " + audience, 30, i -> {
                    Thread.sleep(pause.nextInt(300));
                    return Bench.millis(() -> commitFor(viewers));
                });
                idle(audience, dashboard);
                bench.liveHeap("with " + audience, dashboard);
            }
        }
        try (Viewers viewers = new Viewers(stream, 100, 100)) {
            bench.time("A page beside " + viewers.count() + " streams, half of them never read", 200, i -> {
                if (i % 20 == 0) {
                    agent.measure("live", "first", i);
                }
                dashboard.page("/sessions/live");
            });
        }
    }

    private String commitFor(Viewers viewers) throws Exception {
        String node = "commit" + commits++ + "x";
        agent.complete("live", node, "Goal");
        Tools.soon().pollInterval(Duration.ofMillis(20)).until(() -> viewers.allHaveSeen(node));
        return node;
    }

    private void idle(String audience, Launched dashboard) throws InterruptedException {
        // Until the JIT has finished with what came before.
        Thread.sleep(IDLE.toMillis());
        Duration before = dashboard.process.info().totalCpuDuration().orElseThrow();
        Thread.sleep(IDLE.toMillis());
        Duration used =
                dashboard.process.info().totalCpuDuration().orElseThrow().minus(before);
        bench.figure("Idle, with " + audience, "%.1f%% of a core", 100.0 * used.toMillis() / IDLE.toMillis());
    }

    /** Stopping the dashboard's process in turns lets both cases meet the same log and the same machine. */
    private void writer(Launched dashboard) throws Exception {
        try (Viewers viewer = new Viewers(URI.create(dashboard.url + STREAM), 1, 0)) {
            commitFor(viewer);
            for (int pause : new int[] {100, 0}) {
                double[] millis = new double[2];
                int[] counts = new int[2];
                for (int turn = 0; turn < 20; turn++) {
                    Tools.signal(dashboard.process, turn % 2 == 0 ? "STOP" : "CONT");
                    for (long end = System.nanoTime() + 1_000_000_000; System.nanoTime() < end; counts[turn % 2]++) {
                        millis[turn % 2] += Bench.millis(() -> {
                            Thread.sleep(pause);
                            return agent.measure("live", "first", 1);
                        });
                    }
                }
                double alone = millis[0] / counts[0];
                double watched = millis[1] / counts[1];
                bench.figure(
                        "A writer that " + (pause == 0 ? "never pauses" : "works 100 ms between commits")
                                + ": one step, alone and watched",
                        "%.2f and %.2f (%+.1f%%)",
                        alone,
                        watched,
                        100 * (watched / alone - 1));
            }
        }
    }

    /** In this process, so that the calls to the source can be counted. */
    private void reads() throws Exception {
        agent.run("CHECKPOINT");
        for (int count : new int[] {1, VIEWERS}) {
            AtomicInteger reads = new AtomicInteger();
            Dashboard dashboard = Dashboard.builder()
                    .source(counting(DuckDbSource.watch(bench.home.resolve("perspt.db")), reads))
                    .build();
            try (TomcatHost host = new TomcatHost(bench.home.resolve("tomcat" + count))) {
                host.mount("", "/*", new DashboardServlet(dashboard), true);
                try (Viewers viewers = new Viewers(URI.create(host.url(STREAM)), count, 0)) {
                    commitFor(viewers);
                    int[] perCommit = new int[11];
                    for (int i = 0; i < perCommit.length; i++) {
                        Thread.sleep(200);
                        reads.set(0);
                        commitFor(viewers);
                        perCommit[i] = reads.get();
                    }
                    Arrays.sort(perCommit);
                    bench.figure(
                            "Source reads per commit, with " + count + " viewing (median)",
                            "%d",
                            perCommit[perCommit.length / 2]);
                }
            }
        }
    }

    /** Polls of the revision are left out: their number follows the clock. */
    private static DataSource counting(DataSource source, AtomicInteger reads) {
        Class<?>[] capabilities = {EnergySource.class, ModelCallSource.class, DecisionSource.class, ReplaySource.class};
        return (DataSource) Proxy.newProxyInstance(
                source.getClass().getClassLoader(), capabilities, (proxy, method, arguments) -> {
                    reads.addAndGet(method.getName().equals("revision") ? 0 : 1);
                    Object answer = method.invoke(source, arguments);
                    return answer instanceof DataSource snapshot ? counting(snapshot, reads) : answer;
                });
    }
}
