package io.agentdashboard.eventloom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FollowingTest extends ReadsLogs {

    private final SealedLog main = new SealedLog("main");

    @Test
    void aHalfWrittenLineIsPendingAndThenAppearsOnce() throws IOException {
        byte[] bytes = main.notes(1).add("a.b", "x", "{'text':'日本語'}").text().getBytes(UTF_8);
        int insideACharacter = new String(bytes, ISO_8859_1).indexOf('æ') + 1;
        Path file = Files.write(folder.resolve("main.jsonl"), Arrays.copyOf(bytes, insideACharacter));
        assertThat(log().chain()).extracting(Chain::state, Chain::pendingLine).containsExactly(Chain.State.INTACT, 2L);
        Files.write(file, Arrays.copyOfRange(bytes, insideACharacter, bytes.length), StandardOpenOption.APPEND);
        assertThat(log().chain().pendingLine()).isNull();
        assertThat(events()).extracting(Event::summary).containsExactly("note 1", "日本語");
        assertThat(log().notes()).isEmpty();
    }

    @Test
    void noticesFilesThatComeGoShrinkAndAreReplaced() throws IOException {
        assertThat(source().logs()).isEmpty();
        Path file = main.notes(4).writeTo(folder);
        assertThat(log().events()).isEqualTo(4);

        write(main.lines().subList(0, 2));
        assertThat(log().events()).isEqualTo(2);
        assertThat(log().notes()).singleElement().asString().contains("shrank", "number 4");

        SealedLog compacted = new SealedLog("other").add("a.b", "x", "{}").notes(5);
        Files.move(compacted.writeTo(folder.resolve("staging")), file, StandardCopyOption.REPLACE_EXISTING);
        assertThat(log().chain().state()).isEqualTo(Chain.State.INTACT);
        assertThat(log().last().hash()).isEqualTo(compacted.hash(6));

        Files.delete(file);
        assertThat(source().logs()).isEmpty();
        assertThat(source().health().detail()).contains("Removed since the start: main.");
        write(main.text());
        assertThat(log().notes()).singleElement().asString().contains("was removed", "number 6");
    }

    @ParameterizedTest(name = "{0} events, appended to as well: {1}")
    @CsvSource({"5, false", "5, true", "20000, false", "20000, true"})
    void noticesAnEditInTheMiddleThatKeepsTheSizeAndTheTime(int events, boolean append) throws IOException {
        Path file = main.notes(events).writeTo(folder);
        assertThat(log().chain().state()).isEqualTo(Chain.State.INTACT);
        FileTime time = Files.getLastModifiedTime(file);
        overwrite(file, main.text().indexOf("note 3"), "nope");
        main.notes(append ? 1 : 0).writeTo(folder);
        Files.setLastModifiedTime(file, time);
        await().untilAsserted(() -> assertBroken(3, 3, "hash_mismatch"));
        assertThat(log().notes()).singleElement().asString().contains("changed in place");

        overwrite(file, main.text().indexOf("note 3"), "note");
        await().until(() -> log().chain().state() == Chain.State.INTACT);
    }

    @Test
    void anEditThatIsNotNoticedYetIsNeverShownAsVerified() throws IOException {
        Path file = main.notes(3).writeTo(folder);
        EventLogSource before = (EventLogSource) source().snapshot();
        overwrite(file, main.text().indexOf("note 2"), "nope");
        assertThat(before.event("main", 2).orElseThrow().event().trust()).isEqualTo(Event.Trust.UNTRUSTED);
    }

    @Test
    void aLargeLogThatHasChangedIsNotCalledIntactMeanwhile() throws IOException {
        Path file = main.notes(20_000).writeTo(folder);
        EventloomSource source = source();
        overwrite(file, main.text().indexOf("note 3"), "nope");
        assertThat(source.log("main").orElseThrow().chain().state()).isIn(Chain.State.VERIFYING, Chain.State.BROKEN);
    }

    @Test
    void aSnapshotStaysAsItWas() throws IOException {
        main.notes(3).writeTo(folder);
        EventLogSource before = (EventLogSource) source().snapshot();
        main.notes(50).writeTo(folder);
        assertThat(log().events()).isEqualTo(53);
        assertThat(before.events(EventFilter.all(null), null, 100)).hasSize(3);
    }

    @Test
    void readsOnlyLogsAndSaysWhatItSkipped() throws IOException {
        main.notes(1).writeTo(folder);
        new SealedLog("nested").notes(1).writeTo(folder.resolve("projections"));
        Path key = Files.writeString(folder.resolve("__erasure_kek__.key"), main.text());
        Files.writeString(folder.resolve("main.jsonl.lock"), "");
        Files.writeString(folder.resolve("remote_audit.jsonl"), "{\"route\":\"/\"}\n");
        Files.createSymbolicLink(folder.resolve("link.jsonl"), key);
        Files.createDirectory(folder.resolve("folder.jsonl"));

        assertThat(source().logs()).extracting(EventLog::id).containsExactly("main");
        assertThat(source().skipped())
                .extracting(file -> Path.of(file.path()).getFileName().toString())
                .containsExactly("link.jsonl", "remote_audit.jsonl");
        assertThat(source().health().state()).isEqualTo(Health.State.OK);
        for (Path named : List.of(key, folder.resolve("link.jsonl"))) {
            try (EventloomSource direct = EventloomSource.watch(named)) {
                assertThat(direct.logs()).isEmpty();
                assertThat(direct.health().detail()).contains("holds keys");
            }
        }
    }

    @Test
    void aMissingFolderIsExplainedNeverCreatedAndPickedUpLater() throws IOException {
        Path logs = folder.resolve(".eventloom");
        try (EventloomSource usual = EventloomSource.builder().workspace(folder).watch();
                EventloomSource named = EventloomSource.watch(logs)) {
            assertThat(usual.health())
                    .matches(health ->
                            health.state() == Health.State.OK && health.detail().contains("--eventloom-path"));
            assertThat(named.health().state()).isEqualTo(Health.State.UNAVAILABLE);
            assertThat(logs).doesNotExist();
            main.notes(1).writeTo(logs);
            await().until(() -> usual.logs().size() == 1 && named.health().state() == Health.State.OK);
        }
    }

    @Test
    void aDomainPicksTheUsualLog() {
        try (EventloomSource source = EventloomSource.builder()
                .workspace(folder)
                .domain(" My--Shop! ")
                .watch()) {
            assertThat(source.scope())
                    .containsEntry("domain", "my-shop")
                    .containsEntry("session_id", "my-shop-default")
                    .containsEntry(
                            "eventloom_path", folder.resolve(".eventloom").toString());
            assertThat(source.defaultLogId()).contains("my-shop-default");
        }
    }

    private static void overwrite(Path file, int offset, String text) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.write(UTF_8.encode(text), offset);
        }
    }
}
