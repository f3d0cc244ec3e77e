package io.agentdashboard.eventloom;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The independent samples and the format's vectors, held against the results that are stated beside them. */
class SamplesTest extends ReadsLogs {

    private static final Pattern ROW =
            Pattern.compile("\\| `(\\S+)\\.jsonl` \\| (\\d+) \\| (\\d+) \\| `?(\\w+)`? \\| ([^|]+) \\|");

    @Test
    void everySampleGivesItsStatedResult() throws IOException {
        Path samples = shared("eventloom");
        folder = samples;
        List<MatchResult> rows = ROW.matcher(Files.readString(samples.resolve("README.md")))
                .results()
                .toList();
        assertThat(source().logs()).hasSameSizeAs(rows).isNotEmpty();
        for (MatchResult row : rows) {
            EventLog log = source().log(row.group(1)).orElseThrow();
            assertThat(List.of(
                            log.events() + "",
                            log.last().seq() + "",
                            requireNonNullElse(log.last().hash(), "none"),
                            verdict(log.chain())))
                    .as(log.id())
                    .containsExactly(row.group(2), row.group(3), row.group(4), row.group(5));
        }
    }

    @Test
    void everyVectorVerifies() throws IOException {
        List<String> vectors = Files.readAllLines(shared("../formats/eventloom.md")).stream()
                .filter(line -> line.startsWith("{\"seq\":") || line.startsWith("{\"id\":"))
                .toList();
        assertThat(vectors).hasSize(4);
        for (List<String> lines :
                List.of(vectors.subList(0, 1), vectors.subList(1, 2), vectors.subList(2, 3), vectors.subList(2, 4))) {
            write(lines);
            assertThat(verdict(log().chain())).isEqualTo("ok");
            assertThat(events()).hasSameSizeAs(lines).allMatch(event -> event.trust() == Event.Trust.VERIFIED);
        }
        assertThat(source().event("main", 2).orElseThrow().redactedPaths()).containsExactly("token");
    }

    private static String verdict(Chain chain) {
        if (chain.fault() != null) {
            return chain.state().name().toLowerCase(Locale.ROOT) + " at seq "
                    + chain.fault().seq();
        }
        return chain.pendingLine() == null ? "ok" : "torn tail at line " + chain.pendingLine();
    }
}
