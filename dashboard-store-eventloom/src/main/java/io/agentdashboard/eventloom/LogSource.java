package io.agentdashboard.eventloom;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.graph.Census;
import io.agentdashboard.api.graph.Coverage;
import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.log.CausalLink;
import io.agentdashboard.api.log.Citation;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventDetail;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.RecallSource;
import io.agentdashboard.api.log.SkippedFile;
import io.agentdashboard.api.log.StoredLine;
import io.agentdashboard.eventloom.internal.follow.Log;
import io.agentdashboard.eventloom.internal.follow.Logs;
import io.agentdashboard.eventloom.internal.graph.LogGraph;
import io.agentdashboard.eventloom.internal.graph.Projections;
import io.agentdashboard.eventloom.internal.query.Citations;
import io.agentdashboard.eventloom.internal.query.Details;
import io.agentdashboard.eventloom.internal.query.EventLists;
import io.agentdashboard.eventloom.internal.query.Recall;
import io.agentdashboard.eventloom.internal.search.TextIndex;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers every question from the logs of one moment. A subclass says which. */
abstract class LogSource implements RecallSource, GraphSource {

    final Scope scope;
    final TextIndex text;
    final Projections graphs;

    LogSource(Scope scope, TextIndex text, Projections graphs) {
        this.scope = scope;
        this.text = text;
        this.graphs = graphs;
    }

    abstract Logs current();

    @Override
    public String id() {
        return scope.id();
    }

    @Override
    public long revision() {
        return current().revision() + text.revision() + graphs.revision();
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

    @Override
    public List<Event> eventsAt(String logId, List<Long> seqs) {
        Log log = readable().byId().get(logId);
        return log == null ? List.of() : Details.events(log, seqs);
    }

    @Override
    public List<Passage> recall(String logId, String question, long throughSeq, int limit) {
        Log log = readable().byId().get(logId);
        return log == null ? List.of() : Recall.passages(log, text, question, throughSeq, limit);
    }

    @Override
    public String citation(String logId, long seq, @Nullable String hash) {
        return Citations.of(logId, seq, hash);
    }

    @Override
    public Optional<Ref> ref(String name) {
        return Recall.ref(readable(), name);
    }

    @Override
    public Optional<Coverage> coverage(String sessionId) {
        return graph(sessionId).map(LogGraph::coverage);
    }

    @Override
    public Census census(String sessionId) {
        return graph(sessionId).map(LogGraph::census).orElse(new Census(0, 0, List.of(), List.of()));
    }

    @Override
    public Matches find(GraphQuery query, List<String> texts, int limit) {
        return graph(query.sessionId())
                .map(graph -> graph.find(query, texts, limit))
                .orElse(new Matches(List.of(), 0));
    }

    @Override
    public long countEdges(GraphQuery query) {
        return graph(query.sessionId()).map(graph -> graph.countEdges(query)).orElse(0L);
    }

    @Override
    public Optional<GraphNode> node(GraphQuery query, String idOrName) {
        return graph(query.sessionId()).flatMap(graph -> graph.node(query, idOrName));
    }

    @Override
    public Neighbours neighbours(GraphQuery query, String nodeId, int hops, int limit) {
        return graph(query.sessionId())
                .map(graph -> graph.neighbours(query, nodeId, hops, limit))
                .orElse(new Neighbours(List.of(), 0, 0));
    }

    @Override
    public List<GraphEdge> edges(GraphQuery query, List<String> nodeIds, int limit) {
        return graph(query.sessionId())
                .map(graph -> graph.edges(query, nodeIds, limit))
                .orElse(List.of());
    }

    private Optional<LogGraph> graph(String sessionId) {
        return Optional.ofNullable(readable().byId().get(sessionId)).map(log -> new LogGraph(log, graphs));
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
