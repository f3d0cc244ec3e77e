package io.agentdashboard.neo4j.internal;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.Validity;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A {@link GraphQuery} as conditions in Cypher, with their parameters. */
final class Conditions {

    private final GraphQuery query;
    private final Map<String, Object> parameters = new HashMap<>();

    Conditions(GraphQuery query) {
        this.query = query;
        parameters.put("session", query.sessionId());
    }

    /** The query with these parameters, and some more as names and values in turn. */
    Cypher toCypher(String text, Object... more) {
        Map<String, Object> all = new HashMap<>(parameters);
        for (int i = 0; i < more.length; i += 2) {
            all.put((String) more[i], more[i + 1]);
        }
        return new Cypher(text, all);
    }

    /**
     * A subquery that gives each shown node as {@code n}, and if asked what can be searched of it as {@code text}. It
     * names every property of an index, so that the index is used.
     */
    String shownNodes(boolean withText) {
        return query.nodeKinds().stream()
                .sorted()
                .map(kind -> switch (kind) {
                            case ENTITY -> "MATCH (n:Entity) WHERE n.name IS NOT NULL AND n.entity_type IS NOT NULL";
                            case EVENT -> "MATCH (n:Event) WHERE n.seq IS NOT NULL";
                            case SOURCE -> "MATCH (n:Source) WHERE n.path IS NOT NULL";
                        }
                        + " AND n.session_id = $session AND " + shown(kind, "n") + " RETURN n"
                        + (withText ? ", toLower(" + text(kind) + ") AS text" : ""))
                .collect(Collectors.joining(" UNION ALL ", "CALL { ", " }"));
    }

    /** The order of {@code n}. It asks for no property that the nodes cannot have, as each costs a read. */
    String newestFirst() {
        return "coalesce(n.source_event_seq, " + (query.nodeKinds().contains(GraphNode.Kind.EVENT) ? "n.seq, " : "")
                + "0) DESC, n DESC";
    }

    /** Whether a node is in the session, and passes the filters. */
    String shows(String node) {
        return query.nodeKinds().stream()
                .sorted()
                .map(kind -> node + ":" + label(kind) + " AND " + shown(kind, node))
                .collect(Collectors.joining(" OR ", "(", ") AND " + node + ".session_id = $session"));
    }

    /** Whether a node is in the session, and was at the query's moment. */
    String exists(String node) {
        return Arrays.stream(GraphNode.Kind.values())
                .map(kind -> node + ":" + label(kind) + " AND " + existed(kind, node))
                .collect(Collectors.joining(" OR ", "(", ") AND " + node + ".session_id = $session"));
    }

    /** The types to follow. Twins and the mirrors of the chain and of succession are never among them. */
    String edgeTypes() {
        return query.edgeKinds().stream().sorted().map(GraphEdge.Kind::typeName).collect(Collectors.joining("|"));
    }

    String showsEdge(String edge) {
        List<String> all =
                new ArrayList<>(List.of(begun(edge), query.validity() == Validity.CURRENT ? holds(edge) : "true"));
        add(all, edge + ".relation_type = ", "relationType", query.relationType());
        add(all, "coalesce(" + edge + ".inferred, false) = ", "inferred", query.inferred());
        return "(type(" + edge + ") <> 'RELATES' OR " + String.join(" AND ", all) + ")";
    }

    /** Whether a version or a relation had not ended by the query's moment. */
    String holds(String element) {
        return "(" + element + ".valid_to IS NULL"
                + (query.asOf() == null ? "" : " OR " + element + ".valid_to >= " + justAfter()) + ")";
    }

    String begun(String element) {
        return query.asOf() == null ? "true" : element + ".valid_from < " + justAfter();
    }

    private String shown(GraphNode.Kind kind, String node) {
        List<String> all = new ArrayList<>(List.of(existed(kind, node)));
        if (kind == GraphNode.Kind.ENTITY) {
            all.add(
                    switch (query.validity()) {
                        case CURRENT -> holds(node);
                        case HISTORICAL -> "NOT " + holds(node);
                        case ALL -> "true";
                    });
            add(
                    all,
                    node + ".entity_type IN ",
                    "types",
                    query.entityTypes().isEmpty() ? null : List.copyOf(new TreeSet<>(query.entityTypes())));
            add(
                    all,
                    "NOT " + node + ".entity_type IN ",
                    "excluded",
                    query.excludedTypes().isEmpty() ? null : List.copyOf(new TreeSet<>(query.excludedTypes())));
            if (query.revisedOnly()) {
                all.add("EXISTS { (" + node + ")-[:SUPERSEDED_BY]-(version) WHERE " + begun("version") + " }");
            }
        }
        if (kind != GraphNode.Kind.SOURCE) {
            boolean entity = kind == GraphNode.Kind.ENTITY;
            String time = node + (entity ? ".valid_from" : ".observed_at");
            add(all, node + (entity ? ".source_event_type = " : ".type = "), "eventType", query.eventType());
            add(
                    all,
                    time + " > ",
                    "from",
                    query.from() == null ? null : query.from().minusNanos(1).atOffset(ZoneOffset.UTC));
            add(
                    all,
                    time + " <= ",
                    "to",
                    query.to() == null ? null : query.to().minusNanos(1).atOffset(ZoneOffset.UTC));
        }
        return String.join(" AND ", all);
    }

    private String existed(GraphNode.Kind kind, String node) {
        if (query.asOf() == null) {
            return "true";
        }
        parameters.put("seq", query.asOf().seq());
        return switch (kind) {
            case ENTITY -> begun(node);
            case EVENT -> node + ".seq <= $seq";
            case SOURCE -> "EXISTS { (citer:Event)-[:CITES_SOURCE]->(" + node + ") WHERE citer.seq <= $seq }";
        };
    }

    /** Neo4j orders equal instants by their zones, so no comparison is with the instant itself. */
    private String justAfter() {
        parameters.put("after", requireNonNull(query.asOf()).at().plusNanos(1).atOffset(ZoneOffset.UTC));
        return "$after";
    }

    private void add(List<String> conditions, String test, String name, @Nullable Object value) {
        if (value != null) {
            parameters.put(name, value);
            conditions.add(test + "$" + name);
        }
    }

    private static String text(GraphNode.Kind kind) {
        return switch (kind) {
            case ENTITY -> "toString(n.name) + '\\n' + n.entity_type + '\\n' + coalesce(toStringOrNull(n.summary), '')";
            case EVENT -> "n.type";
            case SOURCE -> "n.path";
        };
    }

    private static String label(GraphNode.Kind kind) {
        return switch (kind) {
            case ENTITY -> "Entity";
            case EVENT -> "Event";
            case SOURCE -> "Source";
        };
    }
}
