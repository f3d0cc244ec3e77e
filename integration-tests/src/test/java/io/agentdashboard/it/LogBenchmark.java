package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints the figures for event logs in docs/performance.md. Started by {@code ./benchmark logs}. */
final class LogBenchmark {

    private static final Path TOOLS = Path.of("../shared/tools").toAbsolutePath();

    private static final int EVENTS = 1_000_000;
    private static final int REQUESTS = 200;
    private static final List<String> WORDS = List.of(
            "auth", "cache", "retry", "token", "index", "schema", "queue", "deploy", "parser", "socket", "ledger",
            "budget", "graph", "timeout");

    private final Launched dashboard;
    private final Random random = new Random(1);

    private LogBenchmark(Launched dashboard) {
        this.dashboard = dashboard;
    }

    static void run(Path home) throws Exception {
        Path file = Files.createDirectories(home.resolve(".eventloom")).resolve("million.jsonl");
        String hash = generate(file, EVENTS);
        System.out.printf("Log: %,d events, %d MB%n", EVENTS, Files.size(file) / 1_000_000);
        Timings.heading();
        Timings.report(
                "baseline-verify",
                3,
                i -> Timings.time(
                        () -> output("python3", TOOLS.resolve("baseline-verify").toString(), file.toString())));
        Timings.report(
                "./dashboard verify", 5, i -> Timings.time(() -> output("./dashboard", "verify", file.toString())));
        Timings.report(
                "java -jar agent-dashboard.jar verify",
                5,
                i -> Timings.time(() ->
                        output(Launched.JAVA, "-jar", System.getProperty("launcher.jar"), "verify", file.toString())));

        long start = System.nanoTime();
        try (Launched dashboard =
                withSmallHeap(home, "--eventloom-path", file.getParent().toString())) {
            dashboard.page("/events");
            Timings.report(
                    "From starting the server to the first page of events", 1, i -> (System.nanoTime() - start) / 1e6);
            awaitStatus(dashboard, "Following");
            Timings.report("... to the verdict on the chain", 1, i -> (System.nanoTime() - start) / 1e6);
            awaitStatus(dashboard, "Following(?!.*Indexing)");
            Timings.report("... to a complete text index", 1, i -> (System.nanoTime() - start) / 1e6);
            LogBenchmark benchmark = new LogBenchmark(dashboard);
            benchmark.pages();
            try (Chromium chromium = new Chromium()) {
                benchmark.appends(
                        SealedLog.after("million", EVENTS, hash).at(Instant.now()),
                        file.getParent(),
                        chromium.newPage());
            }
            benchmark.graph();
        }
    }

    static Launched withSmallHeap(Path home, String... arguments) throws IOException {
        ProcessBuilder command = Launched.command(home, arguments);
        command.command().add(1, "-Xmx512m");
        return new Launched(home, command);
    }

    static void awaitStatus(Launched dashboard, String pattern) {
        await().atMost(Duration.ofMinutes(5))
                .until(() -> Pattern.compile(pattern)
                        .matcher(dashboard
                                .json("/status")
                                .at("/sources/0/detail")
                                .asText())
                        .find());
    }

    /** Returns the last hash. */
    static String generate(Path file, int events) throws IOException {
        return output("python3", TOOLS.resolve("make-eventloom-log").toString(), file.toString(), "" + events);
    }

    static String words(Random random, int count) {
        return random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "));
    }

    private static String output(String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    private void pages() throws Exception {
        page("newest", () -> "");
        page(
                "at a random depth",
                () -> "cursor="
                        + Base64.getUrlEncoder()
                                .withoutPadding()
                                .encodeToString((moment() + " 0 million").getBytes(UTF_8)));
        page("by type and actor", () -> "type=decision.made&actor=" + (random.nextBoolean() ? "coder" : "user"));
        page("by a random time range", () -> "from=" + moment() + "&to=2026-06-30");
        page("by a rare word, never searched before", () -> "q=w" + random.nextInt(50_000));
        page("by two common words", () -> "q=" + word() + "+" + word());
        page("by a common word, type and time", () -> "q=" + word() + "&type=transcript.turn&to=" + moment());
        page("250 rows, at a random depth", () -> "limit=250&to=" + moment());
        Timings.report(
                "One event, at random",
                REQUESTS,
                i -> Timings.time(() -> dashboard.page("/sessions/million/events/" + (1 + random.nextInt(EVENTS)))));
    }

    private void page(String name, Supplier<String> query) throws Exception {
        Timings.report("Events page, " + name, REQUESTS, i -> {
            Thread.sleep(20);
            return Timings.time(() -> dashboard.page("/events?" + query.get()));
        });
    }

    private void appends(SealedLog log, Path folder, Page page) throws Exception {
        page.navigate(dashboard.url + "/events");
        page.waitForSelector("#connection:text-is('Live')");
        Timings.report("Append to Chromium", 100, i -> {
            Thread.sleep(random.nextInt(300));
            return Timings.time(() -> {
                log.add("note.added", "ana", "{'text':'append" + i + "x'}").writeTo(folder);
                return page.evaluate("""
                        text => new Promise(done => {
                          const check = () => document.querySelector('.events').textContent.includes(text) && done();
                          document.addEventListener('dashboard:updated', check);
                          check();
                        })""", "append" + i + "x");
            });
        });
        assertThat(dashboard.json("/sessions").at("/sessions/0/integrity_ok").asBoolean())
                .isTrue();
    }

    private void graph() throws Exception {
        Timings.report("Graph page, the first time", 1, i -> Timings.time(() -> dashboard.page("/graph")));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !dashboard.text("/graph").contains("still being built"));
        Timings.report("Graph page", REQUESTS / 4, i -> Timings.time(() -> dashboard.page("/graph")));
        Timings.report(
                "Checkout page, a new question",
                REQUESTS / 4,
                i -> Timings.time(() -> dashboard.page("/checkout?query=" + word() + "+" + word())));
        System.out.println(dashboard.json("/graph/summary").at("/graph/notes/0").asText());
        String jcmd = Path.of(Launched.JAVA).resolveSibling("jcmd").toString();
        output(jcmd, "" + dashboard.process.pid(), "GC.run");
        System.out.println("Live heap: "
                + output(jcmd, "" + dashboard.process.pid(), "GC.heap_info")
                        .replaceFirst("(?s).*?used (\\d+K).*", "$1"));
    }

    private Instant moment() {
        return SealedLog.START.plusSeconds(3L * random.nextInt(EVENTS));
    }

    private String word() {
        return words(random, 1);
    }
}
