package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyIT {

    @TempDir
    Path home;

    private record Result(int status, String output) {}

    @BeforeEach
    void writeLogs() throws IOException {
        String good = new SealedLog("good").notes(3).text();
        new SealedLog("good").notes(3).writeTo(home.resolve("fine"));
        Files.writeString(home.resolve("fine/remote_audit.jsonl"), "{\"route\":\"/\"}\n");
        Files.writeString(home.resolve("edited.jsonl"), "\n" + good.replace("note 2", "note 9"));
        Files.writeString(home.resolve("torn.jsonl"), good + "{\"id\":");
        Files.writeString(home.resolve("unsealed.jsonl"), good.replaceAll(",\"integrity\":.*", "}"));
        Files.writeString(home.resolve("wide.jsonl"), good, StandardCharsets.UTF_16);
        Files.createDirectory(home.resolve("empty"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fine                    | 0 | 2 | good.jsonl: intact, 3 events, last hash
            torn.jsonl              | 0 | 1 | Line 4 is half written
            fine edited.jsonl       | 1 | 3 | edited.jsonl: broken at seq 2 (line 3, hash_mismatch), 3 events
            unsealed.jsonl          | 1 | 1 | unsealed at seq 1
            wide.jsonl edited.jsonl | 2 | 2 | UTF-16
            fine/remote_audit.jsonl | 2 | 1 | not an event log
            nowhere                 | 2 | 1 | does not exist
            empty                   | 2 | 1 | holds no .jsonl file
            --json                  | 2 | 1 | Name a log
            --fast fine             | 2 | 1 | Unknown option '--fast'
            """)
    void printsALinePerLogAndExitsWithTheWorst(String arguments, int status, int lines, String says)
            throws IOException {
        Result result = verify(arguments);
        assertThat(result.output()).contains(says).hasLineCount(lines);
        assertThat(result.status()).isEqualTo(status);
    }

    @Test
    void printsJson() throws IOException {
        JsonNode report =
                Launched.JSON.readTree(verify("fine --json edited.jsonl").output());
        assertThat(report.get("ok").asBoolean()).isFalse();
        assertThat(report.at("/logs/0/latest_hash").asText())
                .isEqualTo(new SealedLog("good").notes(3).hash(3));
        assertThat(report.at("/logs/1/broken_at_seq").asInt()).isEqualTo(2);
        assertThat(report.get("skipped")).hasSize(1);
    }

    private Result verify(String arguments) throws IOException {
        Process process = Launched.command(home, ("verify " + arguments).split(" "))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.onExit().join().exitValue(), output);
    }
}
