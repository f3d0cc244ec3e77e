package io.agentdashboard.eventloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder of logs, and a source that follows it. */
abstract class ReadsLogs {

    @TempDir
    Path folder;

    private EventloomSource source;

    public EventloomSource source() {
        if (source == null) {
            source = EventloomSource.watch(folder);
        }
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .until(() -> source.health().state() != Health.State.LOADING);
        return source;
    }

    @AfterEach
    void closeTheSource() {
        if (source != null) {
            source.close();
        }
    }

    Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("main.jsonl"), text);
    }

    Path write(List<String> lines) throws IOException {
        return Files.write(folder.resolve("main.jsonl"), lines);
    }

    EventLog log() {
        return source().log("main").orElseThrow();
    }

    /** Oldest first. */
    List<Event> events() {
        return source().events(EventFilter.all("main"), null, 10_000).stream()
                .sorted(Comparator.comparingLong(Event::seq))
                .toList();
    }

    void assertBroken(long seq, long line, String code) {
        assertThat(log().chain().state()).isEqualTo(Chain.State.BROKEN);
        assertThat(log().chain().fault())
                .extracting(Chain.Fault::seq, Chain.Fault::line, Chain.Fault::code)
                .containsExactly(seq, line, code);
    }

    static Path shared(String path) {
        Path file = Path.of(System.getProperty("samples"), path).normalize();
        assumeTrue(Files.exists(file), "The sample " + file + " is absent");
        return file;
    }
}
