package io.agentdashboard.api.run;

import java.util.List;

/**
 * The work of a run. Cycles, repeated edges and edges to unlisted nodes are tolerated.
 *
 * @param nodes in the order to show them; keep it steady, because the drawing follows it
 * @param edges the dependencies between them
 * @param notes what a reader should know about this graph, such as why it is empty or that it was cut
 */
public record TaskGraph(List<TaskNode> nodes, List<TaskEdge> edges, List<String> notes) {

    public TaskGraph {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
        notes = List.copyOf(notes);
    }

    public static TaskGraph of(List<TaskNode> nodes, List<TaskEdge> edges) {
        return new TaskGraph(nodes, edges, List.of());
    }
}
