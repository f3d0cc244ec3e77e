package io.agentdashboard.core.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.audit.Reveal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevealLogTest {

    private static final Reveal PLAIN =
            new Reveal("1", Instant.parse("2026-05-01T10:00:00Z"), "127.0.0.1", "supabase", "7");
    private static final Reveal ODD =
            new Reveal("2", Instant.parse("2026-05-02T10:00:00Z"), "a\"b\\u0041\n\",\"v\":\"9 größe 😀", "$1", "");

    /** Version 1, as it was first released. It must always be read. */
    private static final String STORED = """
            {"v":"1","id":"1","timestamp":"2026-05-01T10:00:00Z","event_type":"email_reveal",\
            "operator":"127.0.0.1","source":"supabase","contact_id":"7"}
            """;

    @TempDir
    Path folder;

    @Test
    void createsNothingUntilItRecordsAndThenAPrivateFile() throws IOException {
        RevealLog log = new RevealLog(folder.resolve("a/b"));
        assertThat(log.recorded()).isEqualTo(Answer.of(List.of()));
        assertThat(folder).isEmptyDirectory();

        log.record(PLAIN);
        Path file = folder.resolve("a/b/audit.jsonl");
        assertThat(file).hasContent(STORED);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        log.record(ODD);
        assertThat(Files.readAllLines(file)).hasSize(2);
        assertThat(log.recorded()).isEqualTo(Answer.of(List.of(PLAIN, ODD)));
    }

    @Test
    void readsTheFileAsAnEditorSavesIt() throws IOException {
        Files.writeString(
                folder.resolve("audit.jsonl"),
                "\uFEFF" + STORED.replace("\n", "\r\n\r\n").replace("\":\"", "\": \"") + "  \n");
        assertThat(new RevealLog(folder).recorded()).isEqualTo(Answer.of(List.of(PLAIN)));
    }

    @Test
    void aTornLineIsReportedAndSpoilsNoOther() throws IOException {
        Files.writeString(folder.resolve("audit.jsonl"), STORED + STORED.substring(0, 60));
        RevealLog log = new RevealLog(folder);
        log.record(ODD);

        assertThat(log.recorded().value()).containsExactly(PLAIN, ODD);
        assertThat(log.recorded().caveats()).singleElement().asString().contains("1 line is not understood");
    }

    @Test
    void saysWhyItCannotRecord() throws IOException {
        RevealLog log = new RevealLog(Files.createFile(folder.resolve("file")));
        assertThatThrownBy(() -> log.record(PLAIN))
                .isInstanceOf(SourceException.class)
                .hasMessageContaining("Cannot write " + folder);
    }
}
