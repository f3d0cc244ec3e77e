package io.agentdashboard.it;

import io.agentdashboard.api.testing.internal.SealedLog;
import io.agentdashboard.api.testing.internal.Story;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a {@link Story} into Neo4j in Zaxy's shape: with versions, copied edges, twins, mirrors and embeddings. */
final class Neo4jSeeder {

    static final double EMBEDDED = 0.123456789;

    private static final String PROVENANCE =
            "{source_event_seq: $seq, source_event_hash: $hash, source_event_type: $type,"
                    + " source_thread: $session}";
    private static final String EVENT = """
            MERGE (s:Session {id: $session})
            CREATE (s)-[:HAS_EVENT]->(e:Event {session_id: $session, seq: $seq, hash: $hash, type: $type,
              thread: $session, observed_at: datetime($at)})
            WITH e MATCH (p:Event {session_id: $session, seq: $seq - 1})
            SET e.prev_hash = p.hash
            CREATE (p)-[:NEXT_EVENT {session_id: $session}]->(e)-[:PREVIOUS_EVENT {session_id: $session}]->(p)""";
    private static final String ENTITY = """
            MATCH (e:Event {session_id: $session, seq: $seq})
            OPTIONAL MATCH (old:Entity {session_id: $session, name: $name, entity_type: $kind})
            WHERE old.valid_to IS NULL
            CREATE (e)-[:PROJECTED_ENTITY]->(n:Entity {session_id: $session, name: $name, entity_type: $kind,
              valid_from: datetime($at), summary: coalesce($summary, old.summary), source_path: $path,
              embedding: [i IN range(1, 1536) | $embedded]})
            SET n += %s
            FOREACH (path IN CASE WHEN $path IS NULL THEN [] ELSE [$path] END |
              MERGE (f:Source {session_id: $session, path: path})
              CREATE (n)-[:CITES_SOURCE]->(f)<-[:CITES_SOURCE]-(e))
            WITH n, old WHERE old IS NOT NULL
            SET old.valid_to = n.valid_from
            CREATE (old)-[:SUPERSEDED_BY]->(n)-[:PREVIOUS_VERSION]->(old)
            WITH n, old
            CALL (n, old) { MATCH (old)-[r:RELATES]->(m) WHERE r.valid_to IS NULL
              CREATE (n)-[copy:RELATES]->(m) SET copy = properties(r) }
            CALL (n, old) { MATCH (old)<-[r:RELATES]-(m) WHERE r.valid_to IS NULL
              CREATE (n)<-[copy:RELATES]-(m) SET copy = properties(r) }""";
    private static final String RELATION = """
            MATCH (e:Event {session_id: $session, seq: $seq})
            MATCH (a:Entity {session_id: $session, name: $from}), (b:Entity {session_id: $session, name: $to})
            WHERE a.valid_to IS NULL AND b.valid_to IS NULL
            CREATE (a)-[r:RELATES {relation_type: $relation, valid_from: datetime($at), session_id: $session,
              inferred: $confidence < 1, confidence: $confidence}]->(b)<-[:PROJECTED_RELATION]-(e)
            SET r += %s
            CREATE (a)-[twin:%s]->(b) SET twin = properties(r)""";
    private static final String RETIREMENT = """
            MATCH (n:Entity {session_id: $session, source_path: 'old.py'}) WHERE n.valid_to IS NULL
            SET n.valid_to = datetime($at)
            WITH n MATCH (n)-[r:RELATES]-() SET r.valid_to = datetime($at)""";

    private Neo4jSeeder() {}

    static void createSchema(Neo4jProcess neo4j) {
        Stream.of(
                        "CONSTRAINT FOR (n:Session) REQUIRE n.id IS UNIQUE",
                        "CONSTRAINT FOR (n:Event) REQUIRE (n.session_id, n.seq) IS UNIQUE",
                        "CONSTRAINT FOR (n:Entity) REQUIRE (n.session_id, n.name, n.entity_type, n.valid_from)"
                                + " IS UNIQUE",
                        "CONSTRAINT FOR (n:Source) REQUIRE (n.session_id, n.path) IS UNIQUE",
                        "INDEX FOR (n:Entity) ON (n.session_id, n.name, n.entity_type)",
                        "INDEX FOR (n:Event) ON (n.session_id, n.hash)",
                        "FULLTEXT INDEX entity_fulltext FOR (n:Entity) ON EACH [n.name, n.summary]")
                .forEach(schema -> neo4j.run("CREATE " + schema, Map.of()));
        neo4j.run("CALL db.awaitIndexes()", Map.of());
    }

    static void seed(Neo4jProcess neo4j, String session) {
        SealedLog log = Story.log(session);
        int seq = 0;
        for (Story.Step step : Story.steps(session)) {
            Map<String, Object> values = new HashMap<>(Map.of(
                    "session",
                    session,
                    "seq",
                    ++seq,
                    "hash",
                    log.hash(seq),
                    "type",
                    step.type(),
                    "at",
                    SealedLog.START.plusSeconds(seq - 1).toString(),
                    "embedded",
                    EMBEDDED));
            neo4j.run(EVENT, values);
            if (step.type().equals("projection.retired")) {
                neo4j.run(RETIREMENT, values);
            }
            for (String entity : step.entities()) {
                neo4j.run(ENTITY.formatted(PROVENANCE), with(values, entity, "kind", "name", "summary", "path"));
            }
            for (String relation : step.relations()) {
                Map<String, Object> own = with(values, relation, "from", "relation", "to", "confidence");
                own.put("confidence", Double.valueOf(Objects.toString(own.get("confidence"), "1")));
                neo4j.run(
                        RELATION.formatted(
                                PROVENANCE, own.get("relation").toString().toUpperCase(Locale.ROOT)),
                        own);
            }
        }
    }

    private static Map<String, Object> with(Map<String, Object> values, String fields, String... names) {
        Map<String, Object> all = new HashMap<>(values);
        String[] parts = Arrays.copyOf(fields.split("\\|"), names.length);
        IntStream.range(0, names.length).forEach(i -> all.put(names[i], parts[i]));
        return all;
    }
}
