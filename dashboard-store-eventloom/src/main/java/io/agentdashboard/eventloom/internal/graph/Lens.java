package io.agentdashboard.eventloom.internal.graph;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.Validity;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.eventloom.internal.index.LogIndex;
import io.agentdashboard.eventloom.internal.index.Selection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A projection as one query sees it. */
final class Lens {

    final Projection graph;
    final int asOf;

    private final GraphQuery query;
    private final Set<GraphNode.Kind> nodeKinds;
    private final Set<GraphEdge.Kind> edgeKinds;
    private final Selection events;

    Lens(Projection graph, LogIndex index, GraphQuery query) {
        this.graph = graph;
        this.query = query;
        this.asOf = (int) Math.min(
                Math.min(graph.lastSeq(), index.size()),
                query.asOf() == null ? Long.MAX_VALUE : Math.max(0, query.asOf().seq()));
        this.nodeKinds = EnumSet.copyOf(query.nodeKinds());
        this.edgeKinds = EnumSet.copyOf(query.edgeKinds());
        this.events = index.select(
                new EventFilter(null, query.eventType(), query.actor(), null, query.from(), query.to(), ""), null);
    }

    /** Whether it was a node at the query's moment. */
    boolean exists(Vertex vertex) {
        if (vertex instanceof Mention mention) {
            return mention.entity.versionAt(mention.time, asOf) == mention;
        }
        return vertex.seq() <= asOf && graph.eventText(vertex.seq()) != null;
    }

    /** Whether a node that exists passes the query's filters. */
    boolean shows(Vertex vertex) {
        if (vertex instanceof Mention version) {
            return nodeKinds.contains(GraphNode.Kind.ENTITY) && events.contains(version.seq()) && showsEntity(version);
        }
        return vertex instanceof Vertex.EventAt
                ? nodeKinds.contains(GraphNode.Kind.EVENT) && events.contains(vertex.seq())
                : nodeKinds.contains(GraphNode.Kind.SOURCE);
    }

    /** Of each kind, the newest first. */
    void forEachShown(Consumer<Vertex> action) {
        Consumer<Vertex> ifShown = vertex -> {
            if (vertex.seq() <= asOf && shows(vertex) && exists(vertex)) {
                action.accept(vertex);
            }
        };
        for (int i = nodeKinds.contains(GraphNode.Kind.ENTITY) ? graph.mentions.size() - 1 : -1; i >= 0; i--) {
            ifShown.accept(graph.mentions.get(i));
        }
        for (int seq = nodeKinds.contains(GraphNode.Kind.EVENT) ? asOf : 0; seq >= graph.firstSeq; seq--) {
            ifShown.accept(new Vertex.EventAt(seq));
        }
        graph.files.values().forEach(ifShown);
    }

    /** The edges at a node, in and out, whether or not their other ends are shown. */
    void forEachLink(Vertex vertex, Consumer<Link> action) {
        if (vertex instanceof Mention version) {
            if (edgeKinds.contains(GraphEdge.Kind.RELATION)) {
                relations(version, action);
            }
            history(version, action);
        } else if (vertex instanceof Vertex.CitedFile file) {
            Set<Vertex> citers = new LinkedHashSet<>();
            file.citers.stream().filter(citer -> citer.seq() <= asOf).forEach(citer -> {
                citers.add(versionOf(citer));
                citers.add(new Vertex.EventAt(citer.seq()));
            });
            citers.forEach(citer -> offer(GraphEdge.Kind.CITATION, citer, file, action));
        } else {
            offer(GraphEdge.Kind.CHAIN, new Vertex.EventAt(vertex.seq() - 1), vertex, action);
            offer(GraphEdge.Kind.CHAIN, vertex, new Vertex.EventAt(vertex.seq() + 1), action);
            List<Mention> mentions = graph.mentionsIn(vertex.seq());
            mentions.stream()
                    .map(this::versionOf)
                    .distinct()
                    .forEach(version -> offer(GraphEdge.Kind.PROJECTION, vertex, version, action));
            mentions.forEach(mention -> offer(GraphEdge.Kind.CITATION, vertex, mention.file, action));
        }
    }

    Mention versionOf(Mention mention) {
        return requireNonNull(mention.entity.versionAt(mention.time, asOf));
    }

    private boolean showsEntity(Mention version) {
        Entity entity = version.entity;
        return (query.entityTypes().isEmpty() || query.entityTypes().contains(entity.type))
                && !query.excludedTypes().contains(entity.type)
                && (query.validity() == Validity.ALL
                        || (entity.current(asOf) == version) == (query.validity() == Validity.CURRENT))
                && (!query.revisedOnly()
                        || entity.versionAt(version.time - 1, asOf) != null
                        || entity.versionAfter(version, asOf) != null);
    }

    private void history(Mention version, Consumer<Link> action) {
        if (edgeKinds.contains(GraphEdge.Kind.SUCCESSION)) {
            offer(GraphEdge.Kind.SUCCESSION, version.entity.versionAt(version.time - 1, asOf), version, action);
            offer(GraphEdge.Kind.SUCCESSION, version, version.entity.versionAfter(version, asOf), action);
        }
        if (edgeKinds.contains(GraphEdge.Kind.PROJECTION) || !graph.files.isEmpty()) {
            int lastSeq = 0;
            Vertex.CitedFile lastFile = null;
            for (Mention mention : version.entity.mentionsAt(version.time)) {
                if (mention.seq() != lastSeq) {
                    offer(GraphEdge.Kind.PROJECTION, new Vertex.EventAt(mention.seq()), version, action);
                }
                if (mention.file != null && mention.file != lastFile && mention.seq() <= asOf) {
                    offer(GraphEdge.Kind.CITATION, version, mention.file, action);
                    lastFile = mention.file;
                }
                lastSeq = mention.seq();
            }
        }
    }

    /** A relation that holds joins the current versions. In the past, it joins those that it was stated between. */
    private void relations(Mention version, Consumer<Link> action) {
        Entity entity = version.entity;
        if (query.validity() != Validity.HISTORICAL && entity.current(asOf) == version) {
            for (Relation relation : entity.relations) {
                Link link = picks(relation) ? asItHolds(relation) : null;
                if (link != null) {
                    action.accept(link);
                }
            }
        }
        if (query.validity() != Validity.CURRENT) {
            Mention next = entity.versionAfter(version, asOf);
            for (Relation relation :
                    entity.relationsBetween(version.time, next == null ? Long.MAX_VALUE : next.time - 1)) {
                Link link = picks(relation)
                        ? link(
                                relation,
                                relation.from.versionAt(relation.time, asOf),
                                relation.to.versionAt(relation.time, asOf))
                        : null;
                if (link != null && !link.equals(asItHolds(relation))) {
                    action.accept(link);
                }
            }
        }
    }

    private @Nullable Link asItHolds(Relation relation) {
        return relation.stranded || relation.closedSeq <= asOf
                ? null
                : link(relation, relation.from.current(asOf), relation.to.current(asOf));
    }

    private boolean picks(Relation relation) {
        return relation.seq <= asOf
                && (query.relationType() == null || query.relationType().equals(relation.type))
                && (query.inferred() == null || query.inferred() == relation.inferred);
    }

    private static @Nullable Link link(Relation relation, @Nullable Mention from, @Nullable Mention to) {
        return from == null || to == null ? null : new Link(GraphEdge.Kind.RELATION, from, to, relation);
    }

    private void offer(GraphEdge.Kind kind, @Nullable Vertex from, @Nullable Vertex to, Consumer<Link> action) {
        if (from != null && to != null && edgeKinds.contains(kind) && exists(from) && exists(to)) {
            action.accept(new Link(kind, from, to, null));
        }
    }
}
