package io.agentdashboard.core.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.LogProfile;
import io.agentdashboard.api.log.MemoryUse;
import io.agentdashboard.api.service.ServiceSource;
import io.agentdashboard.api.testing.internal.InMemoryRuns;
import io.agentdashboard.core.internal.calls.Prices;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.SourceStatus;
import io.agentdashboard.core.internal.memory.Lag;
import io.agentdashboard.core.internal.services.ServiceSummary;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule for logs, services and sources: a case that fires, and a near miss. */
class MemoryRulesTest {

    private static final Instant NOW = Instant.parse("2026-05-01T12:00:00Z");

    private final Rules rules = new Rules(Map.of(), new Prices(Map.of()));

    @Test
    void brokenChain() {
        Chain.Fault fault = new Chain.Fault(91, 93, "hash_mismatch", "Changed.");

        assertThat(rules.apply(rules.brokenChain, log(Chain.State.BROKEN, fault, null, 0)))
                .extracting(Finding::message)
                .containsExactly(
                        "The hash chain breaks at event 91 (line 93), so 10 events from there on cannot be trusted.");
        assertThat(rules.apply(rules.brokenChain, log(Chain.State.UNSEALED, fault, null, 0)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"75, 25, 1", "76, 24, 0", ", 100, 0"})
    void staleMemory(Long lastUse, long since, int findings) {
        assertThat(rules.apply(rules.staleMemory, log(Chain.State.INTACT, null, lastUse, since)))
                .hasSize(findings);
    }

    @ParameterizedTest
    @CsvSource({"10, false, WARNING", "9, false,", "0, true, ERROR"})
    void projectionLag(long behind, boolean diverged, Finding.Severity severity) {
        Lag lag = new Lag("graph", "log", 100 - behind, "ab", 100L, behind, !diverged, diverged);

        assertThat(rules.apply(rules.projectionLag, lag))
                .extracting(Finding::severity)
                .containsExactlyElementsOf(Stream.ofNullable(severity).toList());
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "3, 3, 1", "3, 2, 0"})
    void deadJobs(double threshold, long dead, int findings) {
        Rules own = new Rules(Map.of("dead_jobs", threshold), new Prices(Map.of()));
        ServiceSummary service = new ServiceSummary(
                "daemon", List.of(new ServiceSource.Warning("dead_jobs", dead, "Dead.", "Pipeline")));

        assertThat(own.apply(own.deadJobs, service)).hasSize(findings);
        assertThat(own.deadJobs.others(service)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UNAVAILABLE, 0, ERROR", "DEGRADED, 30, WARNING", "DEGRADED, 29,", "LOADING, 99,", "OK, 99,"})
    void sourceDown(Health.State state, long age, Finding.Severity severity) {
        SourceStatus status = new SourceStatus("store", state, "Why.", NOW.minusSeconds(age), Map.of());

        assertThat(rules.apply(rules.sourceDown, new SourceDown.Case(status, NOW)))
                .extracting(Finding::severity)
                .containsExactlyElementsOf(Stream.ofNullable(severity).toList());
    }

    private static LogSession log(Chain.State state, Chain.Fault fault, Long lastUse, long since) {
        LogProfile.Names none = new LogProfile.Names(0, List.of());
        return LogSession.of(
                new InMemoryRuns("logs"),
                new EventLog(
                        "log",
                        "log.jsonl",
                        100,
                        NOW,
                        NOW,
                        null,
                        new Chain(state, fault, List.of(), 0, null, 100),
                        new LogProfile(
                                none,
                                none,
                                none,
                                List.of(),
                                new MemoryUse(null, lastUse, null, null, lastUse, since, 10, true)),
                        List.of()));
    }
}
