package io.agentdashboard.eventloom.internal.graph;

import io.agentdashboard.api.graph.GraphEdge;
import org.jspecify.annotations.Nullable;

/** An edge between two nodes, as some query sees it. */
record Link(
        GraphEdge.Kind kind,
        Vertex from,
        Vertex to,
        @Nullable Relation relation) {

    Vertex other(Vertex end) {
        return from.equals(end) ? to : from;
    }
}
