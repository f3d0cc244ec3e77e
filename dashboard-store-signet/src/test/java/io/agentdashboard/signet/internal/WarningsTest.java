package io.agentdashboard.signet.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.service.ServiceSource;
import io.agentdashboard.rest.internal.Values;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {

    private static final Instant NOW = Instant.parse("2026-05-01T10:00:00Z");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # pending, dead, worker, oldest, stuck, hours left, warnings
            0,  0, true,  0,   0, 48, ''
            9,  0, true,  20,  0, 48, ''
            0,  0, false, 0,   0, 48, ''
            0,  1, true,  0,   0, 48, dead_jobs
            9,  0, true,  301, 0, 48, stalled_queue
            1,  2, false, 0,   0, 48, dead_jobs stalled_queue
            0,  0, true,  0,   1, 48, stalled_queue
            0,  0, true,  0,   0, 23, token_expiring
            """)
    void warnsOfWhatTheQueuesShowWhateverTheDaemonSays(
            int pending, int dead, boolean worker, int oldest, int stuck, int hours, String kinds) {
        JsonNode pipeline = Values.parse("""
                {"queues": {"memory": {"pending": %d, "dead": %d}}, "workers": {"extraction": {"running": %b}},
                 "diagnostics": {"queue": {"status": "healthy", "oldestAgeSec": %d, "leaseAnomalies": %d}}}
                """.formatted(pending, dead, worker, oldest, stuck));
        Identity identity = new Identity("team", "readonly", NOW.plus(hours, ChronoUnit.HOURS), "", false);

        assertThat(Warnings.of(pipeline, identity, NOW).stream()
                        .map(ServiceSource.Warning::kind)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(kinds);
    }
}
