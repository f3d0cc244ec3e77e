package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Verifying, following and searching one large log. */
final class LogBenchmark {

    private static final Path PYTHON_BASELINE =
            Path.of("../shared/tools/baseline-verify").toAbsolutePath();
    private static final int REQUESTS = 100;

    private final Bench bench;
    private final int events;
    private final Launched dashboard;
    private final Random random = new Random(1);

    private LogBenchmark(Bench bench, int events, Launched dashboard) {
        this.bench = bench;
        this.events = events;
        this.dashboard = dashboard;
    }

    static void run(Bench bench) throws Exception {
        int events = 1_000_000 * bench.scale;
        Path file = Files.createDirectories(bench.home.resolve(".eventloom")).resolve("large.jsonl");
        String hash = BenchmarkLog.write(file, events);
        bench.figure("Log", "%,d events, %,d MB", events, Files.size(file) / 1_000_000);
        // So that writing it back to the disk does not fall into a trial.
        Tools.run(List.of("sync", file.toString()));
        verifiers(bench, file.toString());

        long start = System.nanoTime();
        Bench.Trial sinceStart = i -> (System.nanoTime() - start) / 1e6;
        try (Launched dashboard = bench.launch("--eventloom-path", ".eventloom")) {
            dashboard.page("/events");
            bench.report("From starting the jar to the first page of events", 1, sinceStart);
            awaitStatus(dashboard, "Following");
            bench.report("From starting the jar to the verdict on the chain", 1, sinceStart);
            LogBenchmark benchmark = new LogBenchmark(bench, events, dashboard);
            benchmark.page("the newest, while the text is being indexed", () -> "");
            awaitStatus(dashboard, "Following(?!.*Indexing)");
            bench.report("From starting the jar to a complete text index", 1, sinceStart);
            benchmark.pages();
            try (Chromium chromium = new Chromium()) {
                Instant end = SealedLog.START.plus(BenchmarkLog.PACE.multipliedBy(events + 1L));
                benchmark.appends(SealedLog.after("large", events, hash).at(end), file.getParent(), chromium.newPage());
            }
            benchmark.graph();
        }
    }

    static void awaitStatus(Launched dashboard, String pattern) {
        await().atMost(Duration.ofMinutes(20))
                .until(() -> Pattern.compile(pattern)
                        .matcher(dashboard
                                .json("/status")
                                .at("/sources/0/detail")
                                .asText())
                        .find());
    }

    private static void verifiers(Bench bench, String file) throws Exception {
        int trials = bench.scale == 1 ? 5 : 1;
        String script = Path.of("dashboard").toAbsolutePath().toString();
        double own = bench.time("`./dashboard verify`", trials, i -> Tools.run(List.of(script, "verify", file)));
        bench.time(
                "`java -Xmx512m -jar agent-dashboard.jar verify`",
                trials,
                i -> Tools.run(List.of(
                        Launched.JAVA, "-Xmx512m", "-jar", System.getProperty("launcher.jar"), "verify", file)));
        Function<String, List<String>> baseline = name -> List.of(
                Launched.JAVA, "-cp", System.getProperty("java.class.path"), Baselines.class.getName(), name, file);
        bench.time("Baseline: SHA-256 of the file alone", 1, i -> Tools.run(baseline.apply("hash")));
        bench.time("Baseline: one pass with Jackson", 1, i -> Tools.run(baseline.apply("verify")));
        if (Files.exists(PYTHON_BASELINE)) {
            double python = bench.time(
                    "Baseline: one pass in Python",
                    1,
                    i -> Tools.run(List.of("python3", PYTHON_BASELINE.toString(), file)));
            bench.figure("`./dashboard verify` against Python", "%.1f times as fast", python / own);
        }
    }

    private void pages() throws Exception {
        page("the newest", () -> "");
        page(
                "at a random depth",
                () -> "cursor="
                        + Base64.getUrlEncoder()
                                .withoutPadding()
                                .encodeToString((moment() + " 0 large").getBytes(UTF_8)));
        page("by type and actor", () -> "type=decision.made&actor=" + (random.nextBoolean() ? "coder" : "user"));
        page("by a random time range", () -> "from=" + moment() + "&to=2030-01-01");
        page("250 rows at a random depth", () -> "limit=250&to=" + moment());
        page("by a random rare word", () -> "q=w" + random.nextInt(BenchmarkLog.RARE_WORDS));
        page("by two common words", () -> "q=" + word() + "+" + word());
        page("by a common word, a type and a time", () -> "q=" + word() + "&type=transcript.turn&to=" + moment());
        bench.time(
                "One event", REQUESTS, i -> dashboard.page("/sessions/large/events/" + (1 + random.nextInt(events))));
        bench.time("The log's Overview", REQUESTS, i -> dashboard.page("/sessions/large"));
    }

    private void page(String name, Supplier<String> query) throws Exception {
        bench.time("Events: " + name, REQUESTS, i -> dashboard.page("/events?" + query.get()));
    }

    private void appends(SealedLog log, Path folder, Page page) throws Exception {
        page.navigate(dashboard.url + "/events");
        page.waitForSelector("#connection:text-is('Live')");
        bench.report("From an append to Chromium", 40, i -> {
            Thread.sleep(random.nextInt(300));
            return Bench.millis(() -> {
                log.add("note.added", "ana", "{'text':'append" + i + "x'}").writeTo(folder);
                return Chromium.awaitUpdate(page, ".events", "append" + i + "x");
            });
        });
        assertThat(dashboard.json("/sessions").at("/sessions/0/integrity_ok").asBoolean())
                .isTrue();
    }

    private void graph() throws Exception {
        bench.time("The Graph page, the first time", 1, i -> dashboard.page("/graph"));
        Tools.soon().until(() -> !dashboard.text("/graph").contains("still being built"));
        bench.time("The Graph page", 20, i -> dashboard.page("/graph"));
        bench.time("A checkout", 20, i -> dashboard.page("/checkout?query=" + word() + "+" + word()));
        bench.liveHeap("with the graph", dashboard);
    }

    private Instant moment() {
        return SealedLog.START.plus(BenchmarkLog.PACE.multipliedBy(random.nextInt(events)));
    }

    private String word() {
        return BenchmarkLog.commonWords(random, 1);
    }
}
