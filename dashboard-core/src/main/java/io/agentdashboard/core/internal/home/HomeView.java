package io.agentdashboard.core.internal.home;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.memory.MemorySource;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.NodeCounts;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.common.SourceStatus;
import io.agentdashboard.core.internal.diagnosis.Checkup;
import io.agentdashboard.core.internal.memories.MemoriesPanel;
import io.agentdashboard.core.internal.services.ServiceSummary;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What needs attention, each source's health, the running sessions, what happened last, the event logs and the
 * memories.
 */
public final class HomeView extends BuiltInView {

    /** Killed agents leave their sessions running for ever, so look past a few of them for the live ones. */
    private static final int RUNNING_CONSIDERED = 50;

    private static final int SESSIONS_SHOWN = 5;
    private static final int SESSIONS_READ_IN_DEPTH = 3;
    private static final int ENTRIES_SHOWN = 15;

    /** The page. {@code moreActive} says that not every running session is in {@code active}. */
    public record Model(
            Checkup.Report attention,
            List<SourceStatus> sources,
            List<Active> active,
            boolean moreActive,
            List<Session> recent,
            List<Entry> activity,
            boolean readsRuns,
            @Nullable LogsPanel logs,
            boolean readsMemories,
            @Nullable MemoriesPanel memories,
            List<ServiceSummary> services,
            List<SourceProblems.Entry> problems) {}

    /** A running session. Its nodes are counted only while it is at work. */
    public record Active(Session session, @Nullable NodeCounts nodes) {}

    /** Something that happened, and where. */
    public record Entry(String sessionId, String source, String task, Activity activity) {}

    private final Checkup checkup;

    public HomeView(Checkup checkup) {
        super("/", "Home", "home", DataSource.class, OptionalInt.of(0));
        this.checkup = checkup;
    }

    @Override
    public Model model(ViewRequest request) {
        List<RunSource> sources = request.sources(RunSource.class);
        SourceProblems problems = new SourceProblems();
        RunQuery runningQuery = new RunQuery(RunStatus.RUNNING, "", null, RUNNING_CONSIDERED);
        List<Session> running = latestFirst(Session.merged(sources, runningQuery, request.now(), problems).stream());
        List<Session> recent = Session.recent(sources, request.now(), problems).stream()
                .limit(SESSIONS_SHOWN)
                .toList();

        List<Active> active = new ArrayList<>();
        for (Session session : running.subList(0, Math.min(SESSIONS_SHOWN, running.size()))) {
            boolean counted = session.working() && active.size() < SESSIONS_READ_IN_DEPTH;
            active.add(new Active(session, counted ? count(sourceOf(session, sources), session, problems) : null));
        }
        List<Entry> activity = activity(
                latestFirst(Stream.concat(running.stream(), recent.stream()).distinct()), sources, problems);
        LogsPanel logs = LogsPanel.of(request, problems);
        return new Model(
                checkup.of(request),
                SourceStatus.all(request),
                active,
                running.size() > active.size(),
                recent,
                activity,
                !sources.isEmpty(),
                logs,
                !request.sources(MemorySource.class).isEmpty(),
                MemoriesPanel.of(request, problems),
                ServiceSummary.all(request),
                problems.list());
    }

    private static @Nullable NodeCounts count(RunSource source, Session session, SourceProblems problems) {
        return problems
                .attempt(source, () -> List.of(NodeCounts.of(NodeCard.all(source.tasks(session.sessionId()), session))))
                .stream()
                .findFirst()
                .orElse(null);
    }

    private static List<Entry> activity(List<Session> sessions, List<RunSource> sources, SourceProblems problems) {
        List<Entry> entries = List.of();
        for (Session session : sessions.subList(0, Math.min(SESSIONS_READ_IN_DEPTH, sessions.size()))) {
            if (entries.size() == ENTRIES_SHOWN
                    && lastHeardOf(session).isBefore(timeOf(entries.get(ENTRIES_SHOWN - 1)))) {
                break;
            }
            RunSource source = sourceOf(session, sources);
            Stream<Entry> own =
                    problems.attempt(source, () -> source.activity(session.sessionId(), null, ENTRIES_SHOWN)).stream()
                            .map(activity ->
                                    new Entry(session.sessionId(), session.source(), session.task(), activity));
            entries = Stream.concat(entries.stream(), own)
                    .sorted(Comparator.comparing(HomeView::timeOf).reversed())
                    .limit(ENTRIES_SHOWN)
                    .toList();
        }
        return entries;
    }

    private static List<Session> latestFirst(Stream<Session> sessions) {
        return sessions.sorted(Comparator.comparing(HomeView::lastHeardOf).reversed())
                .toList();
    }

    private static Instant lastHeardOf(Session session) {
        return requireNonNullElse(
                session.endedAt(),
                requireNonNullElse(session.lastActivityAt(), session.position().startedAt()));
    }

    private static Instant timeOf(Entry entry) {
        return requireNonNullElse(entry.activity().at(), Instant.EPOCH);
    }

    private static RunSource sourceOf(Session session, List<RunSource> sources) {
        return sources.stream()
                .filter(source -> source.id().equals(session.source()))
                .findFirst()
                .orElseThrow();
    }
}
