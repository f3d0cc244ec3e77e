package io.agentdashboard.core.internal.memory;

import io.agentdashboard.api.graph.Coverage;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.ChosenLog;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a graph in another store stands to its log.
 *
 * @param logLatestSeq null if there is no log, as is the lag
 * @param latestHashMatches whether both end in the same event; true if the log's hash is unknown
 * @param diverged whether the graph's last event is not the log's at that place, which lag alone does not explain
 */
public record Lag(
        String source,
        String sessionId,
        long latestSeq,
        @Nullable String latestHash,
        @Nullable Long logLatestSeq,
        @Nullable Long projectionLag,
        boolean latestHashMatches,
        boolean diverged) {

    /** One for each source of graphs alone that has the log's session. */
    public static List<Lag> ofOtherSources(ViewRequest request, ChosenLog log, SourceProblems problems) {
        return SessionMemory.otherSources(request).stream()
                .flatMap(source -> problems
                        .attempt(
                                source, () -> source.coverage(log.id()).stream().toList())
                        .stream()
                        .map(coverage -> of(source, log.id(), coverage, log)))
                .toList();
    }

    /** The same, for a log that is yet to be read. */
    public static List<Lag> ofOtherSources(
            ViewRequest request, EventLogSource source, String logId, SourceProblems problems) {
        return problems.attempt(
                source,
                () -> ofOtherSources(
                        request, new ChosenLog(source, logId, source.log(logId).orElse(null)), problems));
    }

    static Lag of(GraphSource source, String sessionId, Coverage graph, @Nullable ChosenLog chosen) {
        EventLog log = chosen == null ? null : chosen.log();
        if (chosen == null || log == null || log.chain().percentRead() < 100) {
            return new Lag(source.id(), sessionId, graph.latestSeq(), graph.latestHash(), null, null, true, false);
        }
        String lastHash = log.last() == null ? null : log.last().hash();
        // A graph can be ahead for a moment, since the log is read first. Then they are compared at the log's end.
        boolean diverged = graph.latestSeq() > chosen.latestSeq()
                ? source.node(GraphQuery.of(sessionId), "event:" + sessionId + ":" + chosen.latestSeq())
                        .map(GraphNode::origin)
                        .filter(origin -> lastHash == null || lastHash.equals(origin.hash()))
                        .isEmpty()
                : graph.latestSeq() > 0
                        && chosen.source().eventsAt(sessionId, List.of(graph.latestSeq())).stream()
                                .noneMatch(event ->
                                        event.hash() == null || event.hash().equals(graph.latestHash()));
        return new Lag(
                source.id(),
                sessionId,
                graph.latestSeq(),
                graph.latestHash(),
                chosen.latestSeq(),
                Math.max(0, chosen.latestSeq() - graph.latestSeq()),
                lastHash == null || lastHash.equals(graph.latestHash()),
                diverged);
    }
}
