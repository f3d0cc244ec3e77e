package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.graph.Validity;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What a {@link GraphSource} must do. It must hold two sessions of under 250 nodes each. The first must have a
 * relation, and an entity with two versions.
 */
public interface GraphSourceContract extends DataSourceContract {

    @Override
    GraphSource source();

    String sessionId();

    String otherSessionId();

    @Test
    default void countsWhatItListsNewestFirst() {
        for (Validity validity : Validity.values()) {
            GraphQuery query = query(validity);
            List<GraphNode> nodes = nodes(query);
            assertEquals(nodes.size(), source().find(query, List.of(), 1).total(), "the total of " + validity);
            assertEquals(nodes.subList(0, 1), source().find(query, List.of(), 1).nodes(), "the first of " + validity);
            assertEquals(edges(query).size(), source().countEdges(query), "the edges of " + validity);
            assertEquals(
                    edges(query).size(),
                    edges(query).stream().map(GraphEdge::id).distinct().count(),
                    "two edges share an id");
            List<Long> seqs = entities(query).stream()
                    .filter(node -> node.origin() != null)
                    .map(node -> node.origin().seq())
                    .toList();
            assertEquals(seqs.stream().sorted(Comparator.reverseOrder()).toList(), seqs, "not newest first");
        }
    }

    @Test
    default void versionsAreCurrentOrHistorical() {
        List<GraphNode> current = entities(query(Validity.CURRENT));
        List<GraphNode> historical = entities(query(Validity.HISTORICAL));
        assertTrue(
                !historical.isEmpty() && historical.stream().allMatch(node -> node.validTo() != null),
                "historical versions");
        assertTrue(current.stream().allMatch(node -> node.validTo() == null), "current versions");
        assertEquals(
                current.size() + historical.size(),
                entities(query(Validity.ALL)).size());
        for (GraphNode old : historical) {
            GraphNode now = current.stream()
                    .filter(node ->
                            node.label().equals(old.label()) && node.type().equals(old.type()))
                    .findFirst()
                    .orElse(old);
            assertEquals(
                    Optional.of(now),
                    source().node(query(Validity.CURRENT), old.id()),
                    "an old id must lead to the current version");
            assertEquals(Optional.of(old), source().node(query(Validity.ALL), old.id()));
        }
    }

    @Test
    default void aVersionWasCurrentAtItsOwnEvent() {
        for (GraphNode old : entities(query(Validity.HISTORICAL))) {
            GraphQuery then = query(Validity.CURRENT)
                    .withVersions(
                            Validity.CURRENT, new GraphQuery.Moment(old.origin().seq(), old.validFrom()));
            assertTrue(
                    entities(then).stream().anyMatch(node -> node.id().equals(old.id()) && node.validTo() == null),
                    old.id());
            assertTrue(
                    nodes(then).stream()
                            .allMatch(node -> node.origin() == null
                                    || node.origin().seq() <= old.origin().seq()),
                    "a later node at " + old.id());
        }
    }

    @Test
    default void neighboursAreThoseOfAWalkAlongTheEdges() {
        for (GraphQuery query : List.of(query(Validity.CURRENT), query(Validity.ALL))) {
            List<GraphEdge> edges = edges(query);
            assertTrue(
                    edges.stream().anyMatch(edge -> edge.kind() == GraphEdge.Kind.RELATION),
                    "give the session a relation");
            for (GraphNode centre : nodes(query)) {
                Set<String> reached = new HashSet<>(Set.of(centre.id()));
                for (int hops = 1; hops <= 2; hops++) {
                    Set<String> nearer = Set.copyOf(reached);
                    List<GraphEdge> walked = edges.stream()
                            .filter(edge -> nearer.contains(edge.from()) || nearer.contains(edge.to()))
                            .toList();
                    walked.forEach(edge -> Collections.addAll(reached, edge.from(), edge.to()));
                    GraphSource.Neighbours found = source().neighbours(query, centre.id(), hops, 250);
                    List<String> ids = Stream.concat(Stream.of(centre), found.nodes().stream())
                            .map(GraphNode::id)
                            .toList();
                    String where = hops + " hops from " + centre;
                    assertEquals(reached, Set.copyOf(ids), where);
                    assertEquals(nearer, Set.copyOf(ids.subList(0, nearer.size())), "the nearest first, " + where);
                    assertEquals(
                            List.of(reached.size() - 1L, (long) walked.size()),
                            List.of(found.totalNodes(), found.totalEdges()),
                            where);
                    assertEquals(
                            new GraphSource.Neighbours(
                                    found.nodes().stream().limit(1).toList(), found.totalNodes(), found.totalEdges()),
                            source().neighbours(query, centre.id(), hops, 1),
                            "with a limit, " + where);
                }
            }
        }
    }

    @Test
    default void filtersAndSearchesPickWhatTheySay() {
        GraphQuery all = query(Validity.CURRENT);
        GraphEdge relation = edges(all).stream()
                .filter(edge -> edge.kind() == GraphEdge.Kind.RELATION)
                .findFirst()
                .orElseThrow();
        GraphNode end = source().node(all, relation.to()).orElseThrow();
        assertTrue(
                source().find(all, List.of(end.label().toLowerCase(Locale.ROOT)), 250)
                        .nodes()
                        .contains(end),
                "by its label");
        List<GraphNode> best = source().bestMatches(all, List.of(end.label().toLowerCase(Locale.ROOT), "\"(*\\"), 250);
        assertTrue(best.contains(end) && nodes(all).containsAll(best), "by its words");
        assertEquals(end.label(), source().node(all, end.label()).orElseThrow().label(), "by its name");
        assertEquals(
                entities(all).stream()
                        .filter(node -> node.type().equals(end.type()))
                        .toList(),
                entities(all.withEntities(Set.of(end.type()), Set.of(), false)));
        assertEquals(
                entities(all).stream()
                        .filter(node -> !node.type().equals(end.type()))
                        .toList(),
                entities(all.withEntities(Set.of(), Set.of(end.type()), false)));
        assertEquals(
                entities(all).stream()
                        .filter(node -> !node.validFrom().isBefore(end.validFrom()))
                        .toList(),
                entities(all.withEvents(null, null, end.validFrom(), null)));
        assertEquals(
                entities(all).stream()
                        .filter(node -> node.validFrom().isBefore(end.validFrom()))
                        .toList(),
                entities(all.withEvents(null, null, null, end.validFrom())));

        GraphQuery picked = all.withKinds(Set.of(), Set.of(GraphEdge.Kind.RELATION))
                .withRelations(relation.type(), relation.inferred());
        Set<GraphEdge> expected = edges(all).stream()
                .filter(edge -> edge.type().equals(relation.type()) && edge.inferred() == relation.inferred())
                .collect(Collectors.toSet());
        assertEquals(expected, Set.copyOf(edges(picked)));
        assertEquals(
                expected.stream()
                        .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                        .collect(Collectors.toSet()),
                Set.copyOf(ids(picked)));
        assertTrue(
                source().census(sessionId()).relationTypes().contains(relation.type())
                        && source().census(sessionId()).entityTypes().contains(end.type()),
                "the census");
    }

    @Test
    default void nothingCrossesSessions() {
        GraphQuery other = GraphQuery.of(otherSessionId()).withVersions(Validity.ALL, null);
        List<String> own = ids(query(Validity.ALL));
        assertTrue(!ids(other).isEmpty() && Collections.disjoint(own, ids(other)), "the sessions share a node");
        assertEquals(List.of(), source().edges(other, own, 1000));
        for (String id : own) {
            assertEquals(Optional.empty(), source().node(other, id));
            assertEquals(new GraphSource.Neighbours(List.of(), 0, 0), source().neighbours(other, id, 2, 10));
        }
    }

    @Test
    default void outsideTextIsOnlyText() {
        String text = "') RETURN 1 // \" \\ % $x {y} 4:0:1";
        assertEquals(Optional.empty(), source().coverage(text));
        assertEquals(0, source().find(GraphQuery.of(text), List.of(), 10).total());
        assertEquals(0, source().find(query(Validity.ALL), List.of(text), 10).total());
        assertEquals(
                0,
                source().countEdges(query(Validity.ALL)
                        .withEntities(Set.of(text), Set.of(), true)
                        .withEvents(text, null, null, null)
                        .withKinds(Set.of(), Set.of(GraphEdge.Kind.RELATION))
                        .withRelations(text, null)));
        assertEquals(Optional.empty(), source().node(query(Validity.CURRENT), text));
    }

    private GraphQuery query(Validity validity) {
        return GraphQuery.of(sessionId()).withVersions(validity, null);
    }

    private List<GraphNode> nodes(GraphQuery query) {
        return source().find(query, List.of(), 250).nodes();
    }

    private List<GraphNode> entities(GraphQuery query) {
        return nodes(query).stream()
                .filter(node -> node.kind() == GraphNode.Kind.ENTITY)
                .toList();
    }

    private List<String> ids(GraphQuery query) {
        return nodes(query).stream().map(GraphNode::id).toList();
    }

    private List<GraphEdge> edges(GraphQuery query) {
        return source().edges(query, ids(query), 10_000);
    }
}
