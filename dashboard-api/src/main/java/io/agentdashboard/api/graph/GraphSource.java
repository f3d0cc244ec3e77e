package io.agentdashboard.api.graph;

import io.agentdashboard.api.DataSource;
import java.util.List;
import java.util.Optional;

/**
 * The capability of holding a memory graph for each session. Nothing of one session may appear in the answers for
 * another. Session and node ids are outside text, straight from a URL.
 *
 * <p>If the source of a session's log has this capability too, the dashboard prefers any other source that has the
 * session, and falls back to the log's own.
 */
public interface GraphSource extends DataSource {

    /** Which of a session's events the graph is made of. Empty if it has nothing of the session. Must be cheap. */
    Optional<Coverage> coverage(String sessionId);

    /** Some of the sessions that it has a graph of, for a reader to choose from. Those with a log need not be named. */
    default List<String> sessionIds() {
        return List.of();
    }

    /** What a session's graph holds, all versions included. It may be some seconds old. */
    Census census(String sessionId);

    /**
     * The nodes that a query shows and that hold any of some texts, in any case, in their label, type or summary. Those
     * that hold the most come first, and then the newest.
     *
     * @param texts in lower case; with none, every node counts
     */
    Matches find(GraphQuery query, List<String> texts, int limit);

    /**
     * Some of the nodes that a query shows and that best match some words, in lower case. A source with a text index
     * can answer this faster than {@link #find}, as it need not count and may match whole words alone.
     */
    default List<GraphNode> bestMatches(GraphQuery query, List<String> words, int limit) {
        return find(query, words, limit).nodes();
    }

    /** How many edges a query shows. */
    long countEdges(GraphQuery query);

    /**
     * The node with an id, or else the newest entity with that name, whatever the query's filters. If the query is for
     * what is {@link Validity#CURRENT}, the id of any version of an entity leads to the current one, if there is one.
     * An event is also found as {@code event:<session id>:<seq>}.
     */
    Optional<GraphNode> node(GraphQuery query, String idOrName);

    /**
     * The nodes that a query shows within so many edges of a node, in either direction: the nearest first, and then the
     * newest. The node itself is left out, and need not pass the query's filters.
     *
     * @param nodeId the id of a node that this source gave
     * @param hops 1 or 2
     */
    Neighbours neighbours(GraphQuery query, String nodeId, int hops, int limit);

    /** The edges that a query shows between nodes that this source gave, whether or not those pass its filters. */
    List<GraphEdge> edges(GraphQuery query, List<String> nodeIds, int limit);

    /**
     * Some nodes, and how many there are.
     *
     * @param nodes the first of them
     * @param total how many match
     */
    record Matches(List<GraphNode> nodes, long total) {

        public Matches {
            nodes = List.copyOf(nodes);
        }
    }

    /**
     * The surroundings of a node.
     *
     * @param nodes the first of them
     * @param totalNodes how many are within reach
     * @param totalEdges how many edges a walk of that many hops can follow
     */
    record Neighbours(List<GraphNode> nodes, long totalNodes, long totalEdges) {

        public Neighbours {
            nodes = List.copyOf(nodes);
        }
    }
}
