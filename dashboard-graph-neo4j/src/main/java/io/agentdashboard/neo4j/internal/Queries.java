package io.agentdashboard.neo4j.internal;

import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.Validity;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Every query that is sent. Each is bound to one session, starts from an index or an id, and limits what it returns.
 */
public final class Queries {

    /** Sent as pairs, so that an embedding stays on the server. */
    private static final String PROPERTIES =
            "[key IN keys(%1$s) WHERE NOT toLower(key) ENDS WITH 'embedding' | [key, %1$s[key]]]";

    private static final String NODE =
            "{id: elementId(n), labels: labels(n), properties: " + PROPERTIES.formatted("n") + "}";
    private static final String ENTITIES =
            "MATCH (n:Entity) WHERE n.session_id = $session AND n.name IS NOT NULL AND n.entity_type" + " IS NOT NULL";
    private static final String EVENTS = "MATCH (n:Event) WHERE n.session_id = $session AND n.seq IS NOT NULL";
    private static final String TEXT_INDEX = "entity_fulltext";
    private static final int HUB_DEGREE = 1000;
    private static final int MAX_CHOICES = 500;

    private Queries() {}

    public static Cypher sessionIds() {
        return new Cypher(
                "MATCH (s:Session) WHERE s.id IS NOT NULL RETURN s.id AS id ORDER BY id LIMIT $limit",
                Map.of("limit", MAX_CHOICES));
    }

    /** The first row, if there is one, is the latest event; or seq 0 for a session of entities alone. */
    public static Cypher latestEvent(String sessionId) {
        return new Cypher(
                EVENTS + " RETURN n.seq AS seq, n.hash AS hash ORDER BY n.session_id DESC, n.seq DESC LIMIT 1"
                        + " UNION ALL " + ENTITIES + " RETURN 0 AS seq, null AS hash LIMIT 1",
                Map.of("session", sessionId));
    }

    public static Cypher census(String sessionId) {
        String text = """
                CALL { %1$s
                  RETURN count(n) AS events, count(CASE WHEN n.seq > 1 AND NOT
                    (EXISTS { (n)<-[:NEXT_EVENT]-() } AND EXISTS { (n)-[:PREVIOUS_EVENT]->() })
                    THEN 1 END) AS unlinked }
                CALL { %2$s
                  WITH DISTINCT n.entity_type AS type ORDER BY type LIMIT $limit
                  RETURN collect(type) AS entityTypes }
                CALL { %2$s MATCH (n)-[r:RELATES]->()
                  WITH DISTINCT r.relation_type AS type ORDER BY type LIMIT $limit
                  RETURN collect(type) AS relationTypes }
                RETURN events, unlinked, entityTypes, relationTypes""";
        return new Cypher(text.formatted(EVENTS, ENTITIES), Map.of("session", sessionId, "limit", MAX_CHOICES));
    }

    public static Cypher find(GraphQuery query, List<String> texts, int limit) {
        Conditions is = new Conditions(query);
        String tied = query.picksRelations()
                ? "AND EXISTS { (n)-[r:RELATES]-(m) WHERE " + is.showsEdge("r") + " AND " + is.shows("m") + " }"
                : "";
        String score = texts.isEmpty() ? "1" : "size([wanted IN $texts WHERE text CONTAINS wanted])";
        String text = """
                %s WITH n, %s AS score WHERE score > 0 %s
                WITH n ORDER BY score DESC, %s
                WITH collect(n) AS found
                RETURN size(found) AS total, [n IN found[..$limit] | %s] AS nodes""";
        return is.toCypher(
                text.formatted(is.shownNodes(!texts.isEmpty()), score, tied, is.newestFirst(), NODE),
                "texts",
                texts,
                "limit",
                limit);
    }

    /** A row if Zaxy's index of names and summaries can be used. */
    public static Cypher textIndex() {
        return new Cypher(
                "SHOW FULLTEXT INDEXES YIELD name, state WHERE name = $name AND state = 'ONLINE'",
                Map.of("name", TEXT_INDEX));
    }

    /** Each word is quoted, so that none is taken for Lucene's syntax. */
    public static Cypher byWords(GraphQuery query, List<String> words, int limit) {
        Conditions is = new Conditions(query);
        String quoted = words.stream()
                .map(word -> '"' + word.replaceAll("[\"\\\\]", " ") + '"')
                .collect(Collectors.joining(" "));
        String text = """
                CALL db.index.fulltext.queryNodes($index, $words) YIELD node AS n WHERE %s
                WITH n LIMIT $limit RETURN collect(%s) AS nodes""";
        return is.toCypher(text.formatted(is.shows("n"), NODE), "index", TEXT_INDEX, "words", quoted, "limit", limit);
    }

    public static Cypher countEdges(GraphQuery query) {
        Conditions is = new Conditions(query);
        return is.toCypher("%s MATCH (n)-[r:%s]->(m) WHERE %s AND %s RETURN count(r) AS total"
                .formatted(is.shownNodes(false), is.edgeTypes(), is.showsEdge("r"), is.shows("m")));
    }

    public static Cypher event(GraphQuery query, long seq) {
        Conditions is = new Conditions(query);
        return is.toCypher(
                "MATCH (n:Event {session_id: $session, seq: $wanted}) WHERE %s RETURN %s AS node LIMIT 1"
                        .formatted(is.exists("n"), NODE),
                "wanted",
                seq);
    }

    public static Cypher byId(GraphQuery query, String id) {
        Conditions is = new Conditions(query);
        String current = query.validity() != Validity.CURRENT
                ? "WITH asked AS n"
                : """
                OPTIONAL MATCH (version:Entity {session_id: $session, name: asked.name, entity_type: asked.entity_type})
                WHERE %s AND %s
                WITH coalesce(version, asked) AS n""".formatted(is.begun("version"), is.holds("version"));
        return is.toCypher(
                "MATCH (asked) WHERE elementId(asked) = $id AND asked.session_id ="
                        + " $session %s WHERE %s RETURN %s AS node LIMIT 1".formatted(current, is.exists("n"), NODE),
                "id",
                id);
    }

    public static Cypher byName(GraphQuery query, String name) {
        Conditions is = new Conditions(query);
        String text = """
                MATCH (n:Entity {session_id: $session, name: $name}) WHERE n.entity_type IS NOT NULL AND %s
                WITH n ORDER BY n.valid_from DESC LIMIT 1 RETURN %s AS node""";
        return is.toCypher(text.formatted(is.begun("n"), NODE), "name", name);
    }

    public static Cypher neighbours(GraphQuery query, String id, int hops, int limit) {
        Conditions is = new Conditions(query);
        String step = "-[r:%s]-(n) WHERE %s AND ".formatted(is.edgeTypes(), is.showsEdge("r"));
        String secondHop = """
                CALL { WITH centre, near UNWIND near AS via MATCH (via)%s n <> centre AND %s
                  RETURN collect(DISTINCT n) AS reached, count(DISTINCT r) AS farEdges }
                WITH near, nearEdges, [n IN reached WHERE NOT n IN near] AS far, farEdges""";
        String text = """
                MATCH (centre) WHERE elementId(centre) = $id AND centre.session_id = $session
                CALL { WITH centre MATCH (centre)%1$s (n = centre OR %2$s)
                  RETURN collect(DISTINCT CASE WHEN n <> centre THEN n END) AS near, count(r) AS nearEdges }
                %3$s
                CALL { WITH near UNWIND near AS n WITH n ORDER BY %4$s LIMIT $limit RETURN collect(n) AS nearest }
                CALL { WITH near, far UNWIND CASE WHEN size(near) < $limit THEN far ELSE [] END AS n
                  WITH n ORDER BY %4$s LIMIT $limit RETURN collect(n) AS further }
                RETURN size(near) + size(far) AS total, nearEdges + farEdges AS edges,
                  [n IN (nearest + further)[..$limit] | %5$s] AS nodes""";
        String beyond =
                hops < 2 ? "WITH near, nearEdges, [] AS far, 0 AS farEdges" : secondHop.formatted(step, is.shows("n"));
        return is.toCypher(
                text.formatted(step, is.shows("n"), beyond, is.newestFirst(), NODE), "id", id, "limit", limit);
    }

    /** Each edge is found from its less connected end, so that a hub's are not all gone through. */
    public static Cypher edges(GraphQuery query, List<String> ids, int limit) {
        Conditions is = new Conditions(query);
        // A superseded version keeps its relations open, and its successor has copies of them.
        String ends = query.validity() == Validity.CURRENT
                ? "AND (type(r) <> 'RELATES' OR " + is.holds("a") + " AND " + is.holds("b") + ")"
                : "";
        String text = """
                MATCH (n) WHERE elementId(n) IN $ids AND n.session_id = $session
                WITH n, COUNT { (n)--() } > $hubDegree AS isHub
                WITH collect(n) AS shown, collect(CASE WHEN isHub THEN n END) AS hubs,
                  collect(CASE WHEN NOT isHub THEN n END) AS others
                CALL { WITH shown, others UNWIND others AS a MATCH (a)-[r:%1$s]->(b) WHERE b IN shown RETURN a, r, b
                  UNION ALL WITH hubs, others UNWIND others AS b MATCH (a)-[r:%1$s]->(b) WHERE a IN hubs RETURN a, r, b
                  UNION ALL WITH hubs UNWIND hubs AS a UNWIND hubs AS b MATCH (a)-[r:%1$s]->(b) RETURN a, r, b }
                WITH a, r, b WHERE %2$s %3$s
                WITH a, r, b LIMIT $limit
                RETURN elementId(r) AS id, type(r) AS type, elementId(a) AS from, elementId(b) AS to,
                  %4$s AS properties""";
        return is.toCypher(
                text.formatted(is.edgeTypes(), is.showsEdge("r"), ends, PROPERTIES.formatted("r")),
                "ids",
                ids,
                "hubDegree",
                HUB_DEGREE,
                "limit",
                limit);
    }
}
