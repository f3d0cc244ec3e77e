package io.agentdashboard.core.internal.sessions;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.log.SkippedFile;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.AnySession;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Cursors;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.Slice;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sessions of every source, a page at a time: the logs by name, and then the runs, newest first. */
public final class SessionsView extends BuiltInView {

    private static final int DEFAULT_LIMIT = 50;
    private static final int MAX_LIMIT = 500;

    /** One page of the list. Within a page the runs come first, so that the first session is the newest run. */
    public record Model(
            List<AnySession> sessions,
            @Nullable String nextCursor,
            List<SkippedFile> skippedLogs,
            List<String> statuses,
            List<SourceProblems.Entry> problems) {}

    /** The page exists for either capability, so there is one instance for each. */
    public SessionsView(Class<? extends DataSource> capability) {
        super("/sessions", "Sessions", "sessions", capability, OptionalInt.of(10));
    }

    @Override
    public Model model(ViewRequest request) {
        SourceProblems problems = new SourceProblems();
        List<EventLogSource> logSources = request.sources(EventLogSource.class);
        List<LogSession> logs = LogSession.all(logSources, problems);
        // Scripts that were written for a list of logs alone expect all of them at once.
        int limit = request.intParameter("limit", DEFAULT_LIMIT + logs.size(), 1, MAX_LIMIT);
        RunQuery query = new RunQuery(
                request.parameter("status").map(RunStatus::of).orElse(null),
                request.parameter("q").orElse("").strip(),
                Cursors.decode(request, 2, parts -> new RunQuery.Position(Instant.parse(parts[0]), parts[1]))
                        .orElse(null),
                limit + 1);
        String kind = request.parameter("kind").orElse("");
        if (!kind.matches("|run|log")) {
            throw ViewException.badRequest("kind must be run or log.");
        }
        List<AnySession> found = new ArrayList<>();
        if (!kind.equals("run")) {
            logs.stream().filter(log -> matches(log, query)).forEach(found::add);
        }
        if (!kind.equals("log")) {
            boolean amongLogs =
                    query.after() != null && query.after().startedAt().equals(Instant.MAX);
            RunQuery ofRuns = amongLogs ? new RunQuery(query.status(), query.text(), null, query.limit()) : query;
            found.addAll(Session.merged(request.sources(RunSource.class), ofRuns, request.now(), problems));
        }
        Slice<AnySession> page = Slice.merged(
                found, limit, session -> Cursors.encode(position(session).startedAt(), session.sessionId()));
        return new Model(
                page.items().stream()
                        .sorted(Comparator.comparing(LogSession.class::isInstance))
                        .toList(),
                page.nextCursor(),
                LogSession.skipped(logSources, problems),
                statuses(request, page.items(), logs),
                problems.list());
    }

    private static RunQuery.Position position(AnySession session) {
        return session instanceof Session run
                ? run.position()
                : new RunQuery.Position(Instant.MAX, session.sessionId());
    }

    private static boolean matches(LogSession log, RunQuery query) {
        return (query.status() == null
                        || query.status().name().equalsIgnoreCase(log.status().name()))
                && log.sessionId()
                        .toLowerCase(Locale.ROOT)
                        .contains(query.text().toLowerCase(Locale.ROOT))
                && (query.after() == null || position(log).compareTo(query.after()) > 0);
    }

    /** What the filter offers. */
    private static List<String> statuses(ViewRequest request, List<AnySession> shown, List<LogSession> logs) {
        Set<String> statuses = new LinkedHashSet<>();
        if (!request.sources(RunSource.class).isEmpty()) {
            RunStatus.known().forEach(status -> statuses.add(status.name()));
        }
        shown.stream().filter(Session.class::isInstance).forEach(run -> statuses.add(((Session) run).status()));
        if (!logs.isEmpty()) {
            statuses.addAll(List.of("intact", "unsealed", "broken"));
        }
        return List.copyOf(statuses);
    }
}
