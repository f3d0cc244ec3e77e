package io.agentdashboard.neo4j.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.neo4j.driver.Record;

/**
 * Remembers the answers to queries that may go through much of a session, where those were slow. Every open page asks
 * again whenever any source changes. Thread-safe.
 */
public final class CostlyAnswers {

    private static final Duration WORTH_KEEPING = Duration.ofMillis(50);
    /** A change to a property alone does not show in the revision. */
    private static final Duration LONGEST = Duration.ofSeconds(30);

    private static final int MAX_KEPT = 32;

    private record Answer(List<Record> rows, long revision, Instant expires) {}

    private final Server server;
    private final Map<Cypher, Answer> kept = new ConcurrentHashMap<>();

    public CostlyAnswers(Server server) {
        this.server = server;
    }

    /** Good until the graph grows or shrinks. */
    public List<Record> exact(Cypher query) {
        return answer(query, false);
    }

    /** Good for a while even then. */
    public List<Record> recent(Cypher query) {
        return answer(query, true);
    }

    private List<Record> answer(Cypher query, boolean mayLag) {
        long revision = server.revision();
        Instant start = Instant.now();
        Answer known = kept.get(query);
        if (known != null && known.expires().isAfter(start) && (mayLag || known.revision() == revision)) {
            return known.rows();
        }
        List<Record> rows = server.read(query);
        if (kept.size() >= MAX_KEPT) {
            kept.clear();
        }
        if (start.plus(WORTH_KEEPING).isBefore(Instant.now())) {
            kept.put(query, new Answer(rows, revision, start.plus(LONGEST)));
        }
        return rows;
    }
}
