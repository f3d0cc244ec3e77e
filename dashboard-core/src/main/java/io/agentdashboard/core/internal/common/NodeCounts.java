package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.run.NodeState;
import java.util.List;

/** How many of a run's nodes are in each state. */
public record NodeCounts(
        int total, int completed, int inProgress, int failed, int queued, int superseded, int unknown) {

    public static NodeCounts of(List<NodeCard> nodes) {
        return new NodeCounts(
                nodes.size(),
                count(nodes, NodeState.COMPLETED),
                count(nodes, NodeState.IN_PROGRESS),
                count(nodes, NodeState.FAILED),
                count(nodes, NodeState.QUEUED),
                count(nodes, NodeState.SUPERSEDED),
                count(nodes, NodeState.UNKNOWN));
    }

    /** Whether the counts by state mean anything: they do not if no node's state is known. */
    public boolean statesKnown() {
        return unknown < total;
    }

    private static int count(List<NodeCard> nodes, NodeState state) {
        return (int) nodes.stream().filter(node -> node.state() == state).count();
    }
}
