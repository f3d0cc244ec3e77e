package io.agentdashboard.api.log;

import io.agentdashboard.api.DataSource;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The capability of holding event logs. A log's id is outside text, straight from a URL; one that is unknown has no
 * events.
 */
public interface EventLogSource extends DataSource {

    /** Every log, in the order of their ids. It is asked for every page, so it must be cheap. */
    List<EventLog> logs();

    /**
     * The events that match, in the order of their {@link Event.Position}.
     *
     * @param after only events that come after this position, or null to start with the newest
     * @param limit the most events to return
     */
    List<Event> events(EventFilter filter, Event.@Nullable Position after, int limit);

    /** How many events match in each of so many periods, which follow one another from {@code start}. */
    List<Long> counts(EventFilter filter, Instant start, Duration period, int periods);

    /** One event with its payload. Empty if the log has none there. */
    Optional<EventDetail> event(String logId, long seq);

    /**
     * The next matching events of one log as they are stored, in the log's order. The source chooses how many to return
     * at once, and returns none when there are no more.
     */
    List<StoredLine> lines(String logId, EventFilter filter, long afterSeq);

    /** The events at some places of one log. A place that holds none is left out. */
    default List<Event> eventsAt(String logId, List<Long> seqs) {
        return seqs.stream()
                .flatMap(seq -> event(logId, seq).stream())
                .map(EventDetail::event)
                .toList();
    }

    default Optional<EventLog> log(String logId) {
        return logs().stream().filter(log -> log.id().equals(logId)).findFirst();
    }

    /** The id of the log that is meant when a request names none. That log need not exist yet. */
    default Optional<String> defaultLogId() {
        return logs().stream().findFirst().map(EventLog::id);
    }

    /** Files that lie among the logs, but are not read. */
    default List<SkippedFile> skipped() {
        return List.of();
    }

    /** How many of the events in a log, or in all if that is null, a search for text cannot find yet. */
    default long unsearchable(@Nullable String logId) {
        return 0;
    }

    /** The events that one names as its causes, and the first few that name it. */
    default List<CausalLink> links(String logId, long seq) {
        return List.of();
    }

    /** Where a citation leads. Empty if the text is not a citation in this source's notation. */
    default Optional<Citation> resolve(String text) {
        return Optional.empty();
    }
}
