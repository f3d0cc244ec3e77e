package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher in a workspace with logs, which this process writes. */
class LogsIT {

    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @TempDir
    static Path home;

    private static final SealedLog MAIN = new SealedLog("main");
    private static Path logs;
    private static Launched dashboard;

    @BeforeAll
    static void start() throws IOException {
        logs = home.resolve(".eventloom");
        MAIN.notes(30).add("goal.created", MARKUP, "{'" + MARKUP + "':1,'title':'" + MARKUP + " 日本語'}");
        MAIN.causedBy("evt_31")
                .addLegacy(
                        "decision.made",
                        "bot",
                        "{'evidence':['" + MAIN.citation(31)
                                + "','eventloom://main/events/1#abcdef'],'key':'[REDACTED]'}")
                .writeTo(logs);
        Files.writeString(
                logs.resolve("edited.jsonl"),
                new SealedLog("edited").notes(25).text().replace("note 20", "note 99"));
        Files.writeString(logs.resolve("remote_audit.jsonl"), "{}\n");
        dashboard = new Launched(home);
        await().until(() -> dashboard.page("/api/status").contains("Following"));
    }

    @AfterAll
    static void stop() throws IOException {
        dashboard.close();
        assertThat(dashboard.temporary).isDirectoryNotContaining("glob:**agent-dashboard-*");
    }

    @Test
    void answersInZaxysShapes() throws IOException {
        JsonNode status = dashboard.json("/status");
        assertThat(status.get("scope").fieldNames())
                .toIterable()
                .contains("workspace", "eventloom_path", "session_id", "domain", "read_only", "projection_backend");
        assertThat(status.at("/memory/eventloom_path").asText())
                .isEqualTo(logs.toRealPath().toString());
        assertThat(status.at("/memory/session_count").asInt())
                .isEqualTo(status.at("/memory/sessions").size());
        assertThat(status.at("/memory/skipped_logs/0").fieldNames())
                .toIterable()
                .contains("path", "reason");
        assertThat(status.get("memory_persistence").fieldNames())
                .toIterable()
                .containsExactly(
                        "session_id",
                        "latest_seq",
                        "last_bootstrap_seq",
                        "last_checkout_seq",
                        "last_feedback_seq",
                        "last_reminder_seq",
                        "last_memory_use_seq",
                        "events_since_memory_use",
                        "stale_event_threshold",
                        "stale",
                        "warning");

        JsonNode edited = dashboard.json("/sessions").at("/sessions/0");
        assertThat(Stream.of(
                                "session_id",
                                "kind",
                                "event_count",
                                "latest_seq",
                                "latest_type",
                                "latest_actor",
                                "latest_timestamp",
                                "integrity_ok")
                        .map(name -> edited.get(name).asText()))
                .containsExactly("edited", "log", "25", "25", "note.added", "ana", "2026-05-01T00:00:24Z", "false");
        assertThat(edited.get("integrity_reason").asText()).contains("seq 20", "does not match its hash");

        JsonNode event =
                dashboard.json("/events?session_id=main&type=note.added").at("/events/0");
        assertThat(Stream.of("session_id", "seq", "hash", "timestamp", "type", "actor", "summary", "integrity_ok")
                        .map(name -> event.get(name).asText()))
                .containsExactly(
                        "main", "30", MAIN.hash(30), "2026-05-01T00:00:29Z", "note.added", "ana", "note 30", "true");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-3, 0", "many, 20", "99999999999999999999, 32"})
    void aLimitIsClampedAndNeverRefused(String limit, int events) throws IOException {
        assertThat(dashboard.json("/events?session_id=main&limit=" + limit).get("events"))
                .hasSize(events);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/events?cursor=x", "/events?from=yesterday", "/events?to=%2B999999999-01-01", "/sessions?kind=x"
            })
    void aMalformedParameterIsNamed(String path) {
        assertThat(dashboard.get("/api" + path).body()).contains("bad_request", path.replaceAll(".*\\?|=.*", ""));
    }

    @ParameterizedTest
    @CsvSource({"/events?to=2026-05-02&limit=7, events, 57", "/sessions?kind=log&q=i&limit=1, sessions, 2"})
    void pagesThroughEverythingOnce(String path, String list, int total) throws IOException {
        List<JsonNode> all = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = dashboard.json(path + "&cursor=" + cursor);
            page.get(list).forEach(all::add);
            cursor = page.get("next_cursor").textValue();
        }
        assertThat(all.stream().filter(item -> !item.get("session_id").asText().equals("live")))
                .hasSize(total)
                .doesNotHaveDuplicates();
    }

    @Test
    void exportsAFilterAsStoredAndChangesNothing() throws Exception {
        Map<Path, String> before = Folders.fingerprint(logs);
        assertThat(dashboard.page("/api/events/export?session_id=main")).isEqualTo(MAIN.text());
        assertThat(dashboard.page("/api/events/export?q=%E6%97%A5%E6%9C%AC"))
                .isEqualTo(MAIN.lines().get(30) + "\n");
        assertThat(dashboard.text("/")).contains("Broken at seq 20 (line 20)", "1 file skipped", "Never used");
        assertThat(dashboard.text("/sessions/edited")).contains("The chain breaks at seq 20", "Untrusted", "Capture");
        assertThat(Folders.fingerprint(logs)).isEqualTo(before);
    }

    @Test
    void aReaderFollowsCitationsAndNarrowsByTheHistogram() {
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage(new Browser.NewPageOptions().setTimezoneId("Asia/Kolkata"));
            page.navigate(dashboard.url + "/sessions/main/events/32");
            assertThat(page.innerText(".outline")).contains("Hash matches", "Hash does not match");
            assertThat(page.locator(".redacted").count()).isEqualTo(1);
            page.click(".citation >> nth=1");
            page.waitForSelector("text=The citation's hash does not match this event");
            page.navigate(dashboard.url + "/events?session_id=main");
            page.fill("[name=q]", MAIN.citation(31));
            page.press("[name=q]", "Enter");
            page.click(".citation");
            page.waitForSelector("text=The citation's hash matches");
            assertThat(page.innerText(".outline")).contains(MARKUP + " 日本語");

            page.navigate(dashboard.url + "/events?session_id=main");
            page.click(".histogram a >> nth=4");
            page.waitForSelector("h2:text-is('1 matching event')");
            assertThat(page.inputValue("[name=from]")).isEqualTo("2026-05-01T05:30:04");
            page.fill("[name=to]", "2026-05-01T05:30:07");
            page.click("button:text-is('Search')");
            page.waitForSelector("h2:text-is('3 matching events')");
            assertThat(chromium.complaints).isEmpty();
        }
    }

    @Test
    void theTailFollowsPausesAndResumes() throws IOException {
        SealedLog live =
                new SealedLog("live").at(Instant.parse("2026-06-01T00:00:00Z")).notes(1);
        Path file = live.writeTo(logs);
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            page.navigate(dashboard.url + "/events?session_id=live");
            live.notes(1).writeTo(logs);
            page.waitForSelector(".events >> text=note 2");

            page.click("text=Pause");
            page.waitForSelector("text=Resume");
            live.notes(1).writeTo(logs);
            page.waitForSelector("h2:text-is('3 matching events')");
            assertThat(page.innerText(".events")).doesNotContain("note 3");
            page.click("text=Resume");
            page.waitForSelector(".events >> text=note 3");

            Files.writeString(file, live.text().replace("note 2", "nope 2"));
            page.waitForSelector("text=The chain breaks at");
            await().until(() -> page.locator(".events .pill").count() == 2);
            assertThat(chromium.complaints).isEmpty();
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aWorkspaceAddsItsLogsBesideAnotherSource(@TempDir Path elsewhere) throws IOException {
        try (Launched other = new Launched(
                elsewhere,
                "--duckdb",
                "none.db",
                "--workspace",
                home.toString(),
                "--session-id",
                "edited",
                "--domain",
                "My Shop")) {
            assertThat(other.json("/status").get("sources").findValuesAsText("id"))
                    .containsExactly("duckdb", "eventloom");
            assertThat(other.json("/status")
                            .at("/memory_persistence/session_id")
                            .asText())
                    .isEqualTo("edited");
            assertThat(Jsoup.parse(other.page("/")).select(".scope").text())
                    .contains("my-shop", "edited", ".eventloom");
        }
    }
}
