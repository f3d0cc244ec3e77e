package io.agentdashboard.eventloom.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Searches and walks through what a lens shows. */
final class Walks {

    private static final Comparator<Vertex> NEWEST_FIRST = Comparator.comparingInt(Vertex::seq)
            .reversed()
            .thenComparingInt(vertex ->
                    vertex instanceof Mention mention ? mention.place : vertex instanceof Vertex.EventAt ? 100 : 101);

    private final Lens lens;

    /** The first few, and how many nodes and edges there are in all. */
    record Found(List<Vertex> first, long nodes, long edges) {}

    private record Scored(Vertex vertex, int score) {}

    Walks(Lens lens) {
        this.lens = lens;
    }

    Found find(List<String> wanted, boolean tiedOnly, int limit) {
        List<String> texts = wanted.stream().map(Projection::searchable).toList();
        Best<Scored> best = new Best<>(
                Comparator.comparingInt(Scored::score).reversed().thenComparing(Scored::vertex, NEWEST_FIRST), limit);
        lens.forEachShown(vertex -> {
            int score = 0;
            for (String text : texts) {
                score += holds(vertex, text) ? 1 : 0;
            }
            if ((score > 0 || texts.isEmpty())
                    && (!tiedOnly || countLinks(vertex, link -> link.relation() != null) > 0)) {
                best.offer(new Scored(vertex, score));
            }
        });
        return new Found(best.sorted().stream().map(Scored::vertex).toList(), best.offered, 0);
    }

    long countEdges() {
        long[] count = {0};
        lens.forEachShown(
                vertex -> count[0] += countLinks(vertex, link -> link.from().equals(vertex)));
        return count[0];
    }

    Found around(Vertex centre, int hops, int limit) {
        Set<Vertex> reached = new HashSet<>(Set.of(centre));
        Set<Vertex> walked = new HashSet<>();
        List<Vertex> first = new ArrayList<>();
        List<Vertex> ring = List.of(centre);
        long[] edges = {0};
        for (int hop = 0; hop < hops; hop++) {
            List<Vertex> next = new ArrayList<>();
            for (Vertex vertex : ring) {
                lens.forEachLink(vertex, link -> {
                    Vertex other = link.other(vertex);
                    // An edge to a node that has been walked from was counted there.
                    if (!walked.contains(other) && (other.equals(centre) || lens.shows(other))) {
                        edges[0]++;
                        if (reached.add(other)) {
                            next.add(other);
                        }
                    }
                });
                walked.add(vertex);
            }
            Best<Vertex> newest = new Best<>(NEWEST_FIRST, limit - first.size());
            for (int i = next.size() - 1; i >= 0; i--) {
                newest.offer(next.get(i));
            }
            first.addAll(newest.sorted());
            ring = next;
        }
        return new Found(first, reached.size() - 1, edges[0]);
    }

    /** If there are too many, each pair of nodes keeps one before any has two. */
    List<Link> among(Set<Vertex> vertices, int limit) {
        Map<List<Vertex>, Link> newestOfPair = new LinkedHashMap<>();
        List<Link> others = new ArrayList<>();
        for (Vertex vertex : vertices) {
            lens.forEachLink(vertex, link -> {
                if (link.from().equals(vertex) && vertices.contains(link.to())) {
                    Optional.ofNullable(newestOfPair.put(List.of(link.from(), link.to()), link))
                            .ifPresent(others::add);
                }
            });
        }
        return Stream.concat(newestOfPair.values().stream(), others.stream())
                .limit(limit)
                .toList();
    }

    private long countLinks(Vertex vertex, Predicate<Link> wanted) {
        long[] count = {0};
        lens.forEachLink(vertex, link -> count[0] += wanted.test(link) && lens.shows(link.other(vertex)) ? 1 : 0);
        return count[0];
    }

    private boolean holds(Vertex vertex, String text) {
        if (vertex instanceof Mention version) {
            return version.searchText.contains(text)
                    || version.entity.searchName.contains(text)
                    || version.entity.searchType.contains(text);
        }
        return (vertex instanceof Vertex.CitedFile file
                        ? Projection.searchable(file.path)
                        : requireNonNull(lens.graph.eventText(vertex.seq())))
                .contains(text);
    }

    /** Keeps the first few in an order, out of many. */
    private static final class Best<T> {

        private final Comparator<T> order;
        private final int limit;
        private final PriorityQueue<T> worstFirst;
        long offered;

        Best(Comparator<T> order, int limit) {
            this.order = order;
            this.limit = limit;
            this.worstFirst = new PriorityQueue<>(order.reversed());
        }

        void offer(T item) {
            offered++;
            if (worstFirst.size() < limit) {
                worstFirst.add(item);
            } else if (limit > 0 && order.compare(item, worstFirst.element()) < 0) {
                worstFirst.remove();
                worstFirst.add(item);
            }
        }

        List<T> sorted() {
            return worstFirst.stream().sorted(order).toList();
        }
    }
}
