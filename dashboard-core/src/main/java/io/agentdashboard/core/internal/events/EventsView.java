package io.agentdashboard.core.internal.events;

import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.log.LogProfile;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.chart.Histogram;
import io.agentdashboard.core.internal.common.Cursors;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.MemoryView;
import io.agentdashboard.core.internal.common.Parameters;
import io.agentdashboard.core.internal.common.Slice;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The events of every log that match a filter, newest first, a page at a time. */
public final class EventsView extends MemoryView {

    private static final int DEFAULT_LIMIT = 20;
    private static final int MAX_LIMIT = 250;
    private static final int MAX_CHOICES = 500;
    private static final int MAX_REMARKS = 3;

    /**
     * The page.
     *
     * @param total how many events match, on all pages
     * @param pauseCursor leads to this page as it is now, whatever arrives
     * @param citation where the text leads, if it is a citation
     * @param unsearched how many events the search for the text could not look at yet
     * @param remarkable the first few of the logs in the filter whose chain needs a word
     */
    public record Model(
            List<EventRow> events,
            @Nullable String nextCursor,
            long total,
            Histogram histogram,
            @Nullable String pauseCursor,
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable Cited citation,
            long unsearched,
            List<LogSession> remarkable,
            long moreRemarkable,
            Choices choices,
            List<SourceProblems.Entry> problems) {}

    /** What the filters offer. */
    public record Choices(List<String> sessions, List<String> types, List<String> actors, List<String> threads) {}

    private record Found(Event.Position position, EventRow row) {}

    public EventsView() {
        super("/events", "Events", "log-events", EventLogSource.class, OptionalInt.of(20));
    }

    static EventFilter filter(ViewRequest request) {
        return new EventFilter(
                request.parameter("session_id").orElse(null),
                request.parameter("type").orElse(null),
                request.parameter("actor").orElse(null),
                request.parameter("thread").orElse(null),
                Parameters.time(request, "from"),
                Parameters.time(request, "to"),
                request.parameter("q").orElse("").strip());
    }

    @Override
    public Model model(ViewRequest request) {
        int limit = Parameters.clamped(request, "limit", DEFAULT_LIMIT, 0, MAX_LIMIT);
        EventFilter filter = filter(request);
        Event.Position after = Cursors.decode(
                        request,
                        3,
                        parts -> new Event.Position(Instant.parse(parts[0]), parts[2], Long.parseLong(parts[1])))
                .orElse(null);
        List<EventLogSource> sources = request.sources(EventLogSource.class);
        SourceProblems problems = new SourceProblems();
        List<LogSession> all = LogSession.all(sources, problems);
        List<LogSession> logs = all.stream()
                .filter(log -> filter.logId() == null || log.sessionId().equals(filter.logId()))
                .toList();

        List<Found> found = sources.stream()
                .flatMap(source -> problems
                        .attempt(source, () -> {
                            Function<Event, EventRow> rows = EventRow.maker(source);
                            return source.events(filter, after, limit + 1).stream()
                                    .map(event -> new Found(event.position(), rows.apply(event)))
                                    .toList();
                        })
                        .stream())
                .sorted(Comparator.comparing(Found::position))
                .toList();
        Slice<Found> page = Slice.merged(found, limit, item -> cursor(item.position(), 0));
        Histogram histogram = Activities.of(sources, logs, filter, problems);
        Choices choices = choices(sources, all, filter, problems);
        problems.requireAnyOf(sources);

        List<LogSession> remarkable = logs.stream()
                .filter(LogSession::remarkable)
                .sorted(Comparator.comparing(LogSession::status).reversed())
                .toList();
        return new Model(
                page.items().stream().map(Found::row).toList(),
                page.nextCursor(),
                histogram.total(),
                histogram,
                found.isEmpty() ? null : cursor(found.get(0).position(), 1),
                filter.from(),
                filter.to(),
                citation(sources, filter.text(), problems),
                unsearched(sources, filter, problems),
                remarkable.stream().limit(MAX_REMARKS).toList(),
                Math.max(0, remarkable.size() - MAX_REMARKS),
                choices,
                problems.list());
    }

    static long unsearched(List<EventLogSource> sources, EventFilter filter, SourceProblems problems) {
        return filter.text().isEmpty()
                ? 0
                : sources.stream()
                        .flatMap(source ->
                                problems.attempt(source, () -> List.of(source.unsearchable(filter.logId()))).stream())
                        .mapToLong(Long::longValue)
                        .sum();
    }

    private static String cursor(Event.Position position, int laterBy) {
        return Cursors.encode(position.at(), position.seq() + laterBy, position.logId());
    }

    private static @Nullable Cited citation(List<EventLogSource> sources, String text, SourceProblems problems) {
        return text.isEmpty()
                ? null
                : sources.stream()
                        .flatMap(source ->
                                problems
                                        .attempt(
                                                source,
                                                () -> source
                                                        .resolve(text)
                                                        .map(found -> Cited.of(found, EventRow.maker(source)))
                                                        .stream()
                                                        .toList())
                                        .stream())
                        .min(Comparator.comparing(Cited::state))
                        .orElse(null);
    }

    private static Choices choices(
            List<EventLogSource> sources, List<LogSession> all, EventFilter filter, SourceProblems problems) {
        List<LogProfile> profiles = sources.stream()
                .flatMap(source -> problems.attempt(source, source::logs).stream())
                .filter(log -> filter.logId() == null || log.id().equals(filter.logId()))
                .map(EventLog::profile)
                .toList();
        return new Choices(
                all.stream()
                        .sorted(LogSession.LATEST_FIRST)
                        .map(LogSession::sessionId)
                        .distinct()
                        .limit(MAX_CHOICES)
                        .sorted()
                        .toList(),
                names(profiles, LogProfile::types),
                names(profiles, LogProfile::actors),
                names(profiles, LogProfile::threads));
    }

    private static List<String> names(List<LogProfile> profiles, Function<LogProfile, LogProfile.Names> field) {
        return profiles.stream()
                .flatMap(profile -> field.apply(profile).commonest().stream())
                .map(LogProfile.Tally::name)
                .distinct()
                .limit(MAX_CHOICES)
                .sorted()
                .toList();
    }
}
