package io.agentdashboard.core.internal.memory;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.graph.Coverage;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.ChosenLog;
import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.Parameters;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One session's graph, and its log.
 *
 * @param log null if no source has it
 * @param graph null if no source has it
 * @param passedOver why other sources of the graph are not used
 */
public record SessionMemory(
        String sessionId,
        @Nullable ChosenLog log,
        @Nullable GraphSource graph,
        Coverage coverage,
        List<String> passedOver) {

    private static final int MAX_SESSIONS = 500;
    private static final Coverage NOTHING = new Coverage(1, 0, null, true, List.of());
    private static final Pattern OWN_NODE_ID = Pattern.compile("(?:event|entity|source):(.+?):[0-9]+(?::[0-9])?");

    /**
     * Does some work with the best graph that answers: another store's if it has the session, and else the log's own.
     */
    public static <T> T use(ViewRequest request, @Nullable String otherSession, Function<SessionMemory, T> work) {
        List<EventLogSource> logSources = request.sources(EventLogSource.class);
        SourceProblems problems = new SourceProblems();
        String asked = request.parameter("session_id")
                .or(() -> Optional.ofNullable(otherSession))
                .or(() -> sessionOfNode(request))
                .orElse(null);
        Optional<ChosenLog> chosen = ChosenLog.of(asked, logSources, problems);
        String sessionId = chosen.map(ChosenLog::id).orElse(requireNonNullElse(asked, "default"));
        ChosenLog log = chosen.filter(found -> found.log() != null).orElse(null);
        List<String> passedOver = new ArrayList<>();
        problems.list().forEach(problem -> passedOver.add(problem.message()));
        boolean failed = !passedOver.isEmpty();
        for (GraphSource other : otherSources(request)) {
            try {
                Coverage coverage = other.coverage(sessionId).orElse(null);
                if (coverage == null) {
                    passedOver.add(other.id() + " has no graph of the session '" + sessionId + "'.");
                } else if (!coverage.knowsActors()
                        && log != null
                        && request.parameter("actor").isPresent()) {
                    passedOver.add(other.id() + " does not record actors, so it cannot filter by one.");
                } else {
                    return work.apply(new SessionMemory(sessionId, log, other, coverage, passedOver));
                }
            } catch (ViewException e) {
                throw e;
            } catch (RuntimeException e) {
                passedOver.add(Failures.explain("Source '" + other.id() + "'", e));
                failed = true;
            }
        }
        if (log != null && log.source() instanceof GraphSource own) {
            return work.apply(new SessionMemory(
                    sessionId, log, own, own.coverage(sessionId).orElse(NOTHING), passedOver));
        }
        if (failed && log == null) {
            throw new SourceException(String.join(" ", passedOver));
        }
        return work.apply(new SessionMemory(sessionId, log, null, NOTHING, passedOver));
    }

    /** The sources that hold graphs, and no logs. */
    public static List<GraphSource> otherSources(ViewRequest request) {
        return request.sources(GraphSource.class).stream()
                .filter(source -> !(source instanceof EventLogSource))
                .toList();
    }

    /** Whether the graph is projected from the log by the log's own source. */
    public boolean builtIn() {
        return graph instanceof EventLogSource;
    }

    /** Null for a graph that is built in, whose coverage says all. */
    public @Nullable Lag lag() {
        return graph == null || builtIn() ? null : Lag.of(graph, sessionId, coverage, log);
    }

    public @Nullable LogSession session() {
        return log == null ? null : LogSession.of(log.source(), requireNonNull(log.log()));
    }

    /** The event at a place. */
    public Optional<Event> event(long seq) {
        return log == null
                ? Optional.empty()
                : log.source().eventsAt(sessionId, List.of(seq)).stream().findFirst();
    }

    /** The request's {@code as_of}, which is a seq or a time. Null for the present. */
    public GraphQuery.@Nullable Moment asOf(ViewRequest request) {
        String text = request.parameter("as_of").orElse("").strip();
        if (text.matches("[0-9]{1,18}")) {
            return after(Long.parseLong(text));
        }
        Instant at = Parameters.time(request, "as_of", "an event's seq, ");
        if (at == null) {
            return null;
        }
        EventFilter until = new EventFilter(sessionId, null, null, null, null, at.plus(1, ChronoUnit.MICROS), "");
        return new GraphQuery.Moment(
                log == null
                        ? coverage.latestSeq()
                        : log.source().events(until, null, 1).stream()
                                .mapToLong(Event::seq)
                                .findFirst()
                                .orElse(0),
                at);
    }

    /** The moment just after an event. Null if that is the present. */
    public GraphQuery.@Nullable Moment after(long seq) {
        if (seq >= (log == null ? coverage.latestSeq() : log.latestSeq())) {
            return null;
        }
        // A bad line has no time, and nor has an event that projects nothing, so one a little before stands in.
        Instant at = LongStream.iterate(seq, earlier -> earlier > Math.max(0, seq - 100), earlier -> earlier - 1)
                .mapToObj(this::timeOf)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(Instant.EPOCH);
        return new GraphQuery.Moment(seq, at);
    }

    /** The sessions that a reader can choose from. */
    public List<String> sessionIds(ViewRequest request) {
        SourceProblems shownAlready = new SourceProblems();
        return Stream.concat(
                        LogSession.all(request.sources(EventLogSource.class), shownAlready).stream()
                                .sorted(LogSession.LATEST_FIRST)
                                .map(LogSession::sessionId),
                        otherSources(request).stream()
                                .flatMap(source -> shownAlready.attempt(source, source::sessionIds).stream()))
                .filter(id -> !id.equals(sessionId))
                .distinct()
                .limit(MAX_SESSIONS)
                .collect(Collectors.toCollection(() -> new TreeSet<>(Set.of(sessionId))))
                .stream()
                .toList();
    }

    public String eventNodeId(long seq) {
        return "event:" + sessionId + ":" + seq;
    }

    private Optional<Instant> timeOf(long seq) {
        return log != null || graph == null
                ? event(seq).map(Event::at)
                : graph.node(GraphQuery.of(sessionId), eventNodeId(seq)).map(GraphNode::validFrom);
    }

    /** A script that names only a node of another session than the usual one should still find it. */
    private static Optional<String> sessionOfNode(ViewRequest request) {
        return request.parameter("node_id")
                .map(OWN_NODE_ID::matcher)
                .filter(Matcher::matches)
                .map(id -> id.group(1));
    }
}
