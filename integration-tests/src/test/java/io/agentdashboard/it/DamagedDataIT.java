package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.agentdashboard.api.testing.internal.Story;
import java.io.File;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to JSON columns and event lines, under every page that reads them. {@code -Drounds=N} does more. */
class DamagedDataIT {

    private static final int ROUNDS = Integer.getInteger("rounds", 2);
    private static final long SEED = Long.getLong("seed", 1);

    @TempDir
    Path home;

    private final Set<String> faults = new TreeSet<>();
    private Launched dashboard;

    @AfterEach
    void noPageFailed() throws IOException {
        if (dashboard != null) {
            dashboard.close();
            assertThat(dashboard.errors()).doesNotContain("\tat ");
            assertThat(faults).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "ledger"})
    void jsonColumns(String sample) throws Exception {
        Path clean = Folders.sample(sample, home);
        dashboard = new Launched(home, "--duckdb=damaged.db", "--timeout=20");
        for (int round = 0; round < ROUNDS; round++) {
            Damage damage = new Damage(SEED + round);
            String task = "Round " + round + ".";
            Path next = Files.copy(clean, home.resolve("next.db"));
            Cells.rewrite(next, (column, text) -> column.equals("sessions.task") ? task : damage.to(text));
            Files.move(next, home.resolve("damaged.db"), StandardCopyOption.ATOMIC_MOVE);
            Tools.soon().until(() -> dashboard.page("/api/sessions").contains(task));

            visit("/", 0);
            for (String id : dashboard.json("/sessions").findValuesAsText("session_id")) {
                Stream.of(
                                "",
                                "/dag",
                                "/energy",
                                "/llm",
                                "/sandbox",
                                "/decisions",
                                "/timeline",
                                "/diagnosis",
                                "/report?files=true",
                                "/dag?step=9")
                        .forEach(tab -> visit("/sessions/" + id + tab, tab.matches("/(sandbox|dag)") ? 4 : 0));
            }
        }
    }

    @Test
    void eventLines() throws Exception {
        List<String> clean = new ArrayList<>(Story.log("main").lines());
        Path samples = Path.of(System.getProperty("samples"), "eventloom");
        for (File sample : Stream.ofNullable(samples.toFile().listFiles())
                .flatMap(Arrays::stream)
                .sorted()
                .toList()) {
            Files.readAllLines(sample.toPath()).stream()
                    .filter(line -> line.startsWith("{"))
                    .limit(15)
                    .forEach(clean::add);
        }
        Path logs = Files.createDirectory(home.resolve("logs"));
        dashboard = new Launched(home, "--eventloom-path=logs", "--timeout=20");
        for (int round = 0; round < ROUNDS; round++) {
            Damage damage = new Damage(SEED + round);
            String id = "round" + round;
            // Damage may split a pair of surrogates, which only getBytes lets pass.
            Path log = Files.write(
                    logs.resolve(id + ".jsonl"),
                    clean.stream()
                            .map(line -> damage.to(line) + "\n")
                            .collect(Collectors.joining())
                            .getBytes(UTF_8));
            Tools.soon().until(() -> dashboard.get("/api/sessions/" + id).statusCode() == 200);

            Stream.of("/", "/sessions", "/sessions/" + id, "/find?q=task", "/api/status")
                    .forEach(path -> visit(path, 0));
            Stream.of(
                            "/events?limit=250",
                            "/events?q=task",
                            "/api/events/export?",
                            "/checkout?query=task+decision+test",
                            "/api/checkout?query=how+many",
                            "/graph?view=memory",
                            "/graph?view=provenance",
                            "/graph?view=temporal",
                            "/graph?view=lifecycle",
                            "/api/graph/summary?limit=250")
                    .forEach(path -> visit(path + "&session_id=" + id, 3));
            IntStream.rangeClosed(1, clean.size()).forEach(seq -> visit("/sessions/" + id + "/events/" + seq, 0));
            Files.delete(log);
        }
    }

    /** And so many of the page's links to itself with a selection. */
    private void visit(String path, int links) {
        HttpResponse<String> answer = dashboard.get(path);
        if (answer.statusCode() >= 500 || answer.body().matches("(?s).*failed with \\w+(Exception|Error).*")) {
            faults.add(answer.statusCode() + " " + path);
        }
        if (links > 0) {
            Jsoup.parse(answer.body(), dashboard.url + path)
                    .select("main a[href~=[?&](node|node_id|branch|file)=]")
                    .stream()
                    .map(link -> link.absUrl("href").substring(dashboard.url.length()))
                    .distinct()
                    .limit(links)
                    .forEach(link -> visit(link, links / 4));
        }
    }
}
