package io.agentdashboard.core.internal.home;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.log.SkippedFile;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.chart.Histogram;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.events.Activities;
import io.agentdashboard.core.internal.memory.Lag;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The event logs on Home.
 *
 * @param shown the broken ones first, and then those that were written last
 */
public record LogsPanel(
        int sessionCount,
        long totalEvents,
        long broken,
        List<LogSession> shown,
        Histogram histogram,
        List<SkippedFile> skipped,
        boolean eventsAllowed,
        List<Lag> projections) {

    private static final int SHOWN = 5;

    /** Null if no source holds logs. */
    static @Nullable LogsPanel of(ViewRequest request, SourceProblems problems) {
        List<EventLogSource> sources = request.sources(EventLogSource.class);
        if (sources.isEmpty()) {
            return null;
        }
        List<LogSession> logs = LogSession.all(sources, problems);
        Predicate<LogSession> isBroken = log -> log.status() == Chain.State.BROKEN;
        List<LogSession> shown = logs.stream()
                .sorted(Comparator.comparing(isBroken.negate()::test).thenComparing(LogSession.LATEST_FIRST))
                .limit(SHOWN)
                .toList();
        return new LogsPanel(
                logs.size(),
                logs.stream().mapToLong(LogSession::eventCount).sum(),
                logs.stream().filter(isBroken).count(),
                shown,
                Activities.of(sources, logs, EventFilter.all(null), problems),
                LogSession.skipped(sources, problems),
                request.clearance().allows(Sensitivity.CONFIDENTIAL),
                shown.stream()
                        .flatMap(log -> projections(request, sources, log, problems))
                        .toList());
    }

    private static Stream<Lag> projections(
            ViewRequest request, List<EventLogSource> sources, LogSession log, SourceProblems problems) {
        return sources.stream()
                .filter(source -> source.id().equals(log.source()))
                .flatMap(source -> Lag.ofOtherSources(request, source, log.sessionId(), problems).stream());
    }
}
