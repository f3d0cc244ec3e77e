package io.agentdashboard.eventloom;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.log.CausalLink;
import io.agentdashboard.api.log.Citation;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventDetail;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.log.SkippedFile;
import io.agentdashboard.api.log.StoredLine;
import io.agentdashboard.eventloom.internal.follow.Log;
import io.agentdashboard.eventloom.internal.follow.Logs;
import io.agentdashboard.eventloom.internal.query.Citations;
import io.agentdashboard.eventloom.internal.query.Details;
import io.agentdashboard.eventloom.internal.query.EventLists;
import io.agentdashboard.eventloom.internal.search.TextIndex;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers every question from the logs of one moment. A subclass says which. */
abstract class LogSource implements EventLogSource {

    final Scope scope;
    final TextIndex text;

    LogSource(Scope scope, TextIndex text) {
        this.scope = scope;
        this.text = text;
    }

    abstract Logs current();

    @Override
    public String id() {
        return scope.id();
    }

    @Override
    public long revision() {
        return current().revision() + text.revision();
    }

    @Override
    public Duration pollInterval() {
        return Duration.ofMillis(100);
    }

    @Override
    public Map<String, String> scope() {
        return scope.describe();
    }

    @Override
    public Health health() {
        return Conditions.of(scope, current(), text);
    }

    @Override
    public List<EventLog> logs() {
        return readable().byId().values().stream().map(Log::description).toList();
    }

    @Override
    public Optional<EventLog> log(String logId) {
        return Optional.ofNullable(readable().byId().get(logId)).map(Log::description);
    }

    @Override
    public Optional<String> defaultLogId() {
        return scope.defaultLogId(current());
    }

    @Override
    public List<SkippedFile> skipped() {
        return current().skipped();
    }

    @Override
    public List<Event> events(EventFilter filter, Event.@Nullable Position after, int limit) {
        return new EventLists(readable().matching(filter.logId()), filter, text).page(after, limit);
    }

    @Override
    public List<Long> counts(EventFilter filter, Instant start, Duration period, int periods) {
        return new EventLists(readable().matching(filter.logId()), filter, text).counts(start, period, periods);
    }

    @Override
    public List<StoredLine> lines(String logId, EventFilter filter, long afterSeq) {
        Log log = readable().byId().get(logId);
        return log == null ? List.of() : new EventLists(List.of(log), filter, text).lines(log, afterSeq);
    }

    @Override
    public long unsearchable(@Nullable String logId) {
        return text.backlog(current().matching(logId));
    }

    @Override
    public Optional<EventDetail> event(String logId, long seq) {
        Logs logs = readable();
        return holding(logs, logId, seq).map(log -> Details.of(logs, log, (int) seq));
    }

    @Override
    public List<CausalLink> links(String logId, long seq) {
        return holding(readable(), logId, seq)
                .map(log -> Details.links(log, (int) seq))
                .orElse(List.of());
    }

    @Override
    public Optional<Citation> resolve(String citation) {
        return new Citations(readable()).resolve(citation, null);
    }

    /** A folder that does not exist has no logs; of one that cannot be read, that would be a guess. */
    private Logs readable() {
        Logs logs = current();
        if (logs.problem() != null) {
            throw new SourceException(Conditions.of(scope, logs, text).detail());
        }
        return logs;
    }

    private static Optional<Log> holding(Logs logs, String logId, long seq) {
        return Optional.ofNullable(logs.byId().get(logId))
                .filter(log -> log.index().isEvent(seq));
    }
}
