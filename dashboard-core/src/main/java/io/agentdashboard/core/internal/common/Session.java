package io.agentdashboard.core.internal.common;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.view.ViewRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A session as pages show it.
 *
 * @param elapsedSeconds up to its end; if it is running, up to now; if it has fallen silent, up to its last activity
 * @param silentSeconds how long a running session has recorded nothing, or null unless that is worth saying
 * @param interrupted whether it is running but has been silent for so long that the agent has probably gone
 */
public record Session(
        String sessionId,
        String source,
        String kind,
        String task,
        String status,
        @Nullable String folder,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        @Nullable Instant lastActivityAt,
        @Nullable Long elapsedSeconds,
        @Nullable Long silentSeconds,
        boolean interrupted,
        List<String> notes)
        implements AnySession {

    /** Every page asks the same, so that a source can answer once. */
    public static final RunQuery RECENT_RUNS = RunQuery.newest(12);

    /** Stands for the time of a past moment that has none. */
    public static final Instant NO_TIME = Instant.EPOCH;

    /** Longer than most model calls and builds. */
    private static final Duration SILENT_AFTER = Duration.ofMinutes(2);

    private static final Duration INTERRUPTED_AFTER = Duration.ofMinutes(30);

    public static Session of(DataSource source, Run run, Instant now) {
        boolean running = run.status().equals(RunStatus.RUNNING);
        Duration quiet =
                running && run.lastActivityAt() != null ? Duration.between(run.lastActivityAt(), now) : Duration.ZERO;
        boolean silent = quiet.compareTo(SILENT_AFTER) >= 0;
        Instant until = running && !now.equals(NO_TIME) ? now : run.endedAt();
        if (silent) {
            until = run.lastActivityAt();
        }
        return new Session(
                run.id(),
                source.id(),
                "run",
                run.task(),
                run.status().name(),
                run.folder(),
                run.startedAt(),
                run.endedAt(),
                run.lastActivityAt(),
                run.startedAt() == null || until == null
                        ? null
                        : Math.max(0, Duration.between(run.startedAt(), until).toSeconds()),
                silent ? quiet.toSeconds() : null,
                quiet.compareTo(INTERRUPTED_AFTER) >= 0,
                run.notes());
    }

    /** The session of a session's page. */
    public static Session of(ViewRequest request) {
        return of(request.source(RunSource.class), request.run(), request.now());
    }

    /** The newest few. */
    public static List<Session> recent(List<? extends DataSource> sources, Instant now, SourceProblems problems) {
        return merged(sources, RECENT_RUNS, now, problems).stream()
                .limit(RECENT_RUNS.limit())
                .toList();
    }

    /** The runs of every source that match a query, merged in order. Up to the query's limit from each source. */
    public static List<Session> merged(
            List<? extends DataSource> sources, RunQuery query, Instant now, SourceProblems problems) {
        return sources.stream()
                .filter(RunSource.class::isInstance)
                .map(RunSource.class::cast)
                .flatMap(source ->
                        problems
                                .attempt(
                                        source,
                                        () -> source.runs(query).stream()
                                                .map(run -> of(source, run, now))
                                                .toList())
                                .stream())
                .sorted(Comparator.comparing(Session::position))
                .toList();
    }

    @Override
    public String title() {
        return task;
    }

    public RunQuery.Position position() {
        return new RunQuery.Position(requireNonNullElse(startedAt, Instant.EPOCH), sessionId);
    }

    /** Whether it is running and has been heard from lately. */
    public boolean working() {
        return status.equals(RunStatus.RUNNING.name()) && silentSeconds == null;
    }

    /** Whether work that is still open is unlikely to be going on. */
    public boolean over() {
        return interrupted || endedAt != null;
    }
}
