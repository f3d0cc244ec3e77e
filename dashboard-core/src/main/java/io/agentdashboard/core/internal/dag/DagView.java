package io.agentdashboard.core.internal.dag;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.TaskEdge;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.Session;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A run's nodes and their dependencies, drawn in layers. */
public final class DagView extends BuiltInView {

    private static final int NODE_ACTIVITY = 30;

    /** The page. The drawing's boxes and routes go with the first {@code nodes} and {@code edges}, by index. */
    public record Model(
            String sessionId,
            List<NodeCard> nodes,
            List<Edge> edges,
            Drawing drawing,
            @Nullable Detail selected,
            List<String> notes) {}

    /** A dependency. It is sealed if its prerequisite has frozen an interface. */
    public record Edge(String from, String to, EdgeState state, boolean sealed) {}

    /** How an edge's prerequisite stands, unless a rewrite has replaced the edge. */
    public enum EdgeState {
        DONE,
        PENDING,
        FAILED,
        OBSOLETE
    }

    /** Everything about one node. */
    public record Detail(
            NodeCard node,
            List<NodeCard> needs,
            List<NodeCard> neededBy,
            List<Activity> activity,
            boolean moreActivity) {}

    private final Layouts layouts = new Layouts();

    public DagView() {
        super("/sessions/{id}/dag", "DAG", "dag", RunSource.class, OptionalInt.of(10));
    }

    @Override
    public Model model(ViewRequest request) {
        RunSource source = request.source(RunSource.class);
        Session session = Session.of(request);
        TaskGraph graph = source.tasks(session.sessionId());
        List<NodeCard> nodes = NodeCard.all(graph, session);
        Map<String, Integer> index = new HashMap<>();
        nodes.forEach(node -> index.put(node.id(), index.size()));
        Function<String, Integer> indexOf = id -> requireNonNull(index.get(id));
        Function<String, NodeCard> card = indexOf.andThen(nodes::get);

        List<Edge> edges = graph.edges().stream()
                .distinct()
                .map(edge -> edge(edge, card.apply(edge.from())))
                .toList();
        Drawing drawing = layouts.draw(new Topology(
                nodes.size(),
                edges.stream()
                        .map(edge -> new Topology.Arc(indexOf.apply(edge.from()), indexOf.apply(edge.to())))
                        .toList()));

        Detail selected = request.parameter("node")
                .map(id -> detail(
                        NodeCard.require(nodes, id),
                        edges,
                        card,
                        source.activity(session.sessionId(), id, NODE_ACTIVITY + 1)))
                .orElse(null);
        return new Model(session.sessionId(), nodes, edges, drawing, selected, graph.notes());
    }

    private static Edge edge(TaskEdge edge, NodeCard prerequisite) {
        EdgeState state = switch (prerequisite.state()) {
            case COMPLETED -> EdgeState.DONE;
            case FAILED -> EdgeState.FAILED;
            default -> EdgeState.PENDING;
        };
        return edge.obsolete()
                ? new Edge(edge.from(), edge.to(), EdgeState.OBSOLETE, false)
                : new Edge(
                        edge.from(),
                        edge.to(),
                        state,
                        !prerequisite.sealedFiles().isEmpty());
    }

    private static Detail detail(
            NodeCard node, List<Edge> edges, Function<String, NodeCard> card, List<Activity> activity) {
        List<Edge> current = edges.stream()
                .filter(edge -> edge.state() != EdgeState.OBSOLETE)
                .toList();
        return new Detail(
                node,
                current.stream()
                        .filter(edge -> edge.to().equals(node.id()))
                        .map(Edge::from)
                        .map(card)
                        .toList(),
                current.stream()
                        .filter(edge -> edge.from().equals(node.id()))
                        .map(Edge::to)
                        .map(card)
                        .toList(),
                activity.stream().limit(NODE_ACTIVITY).toList(),
                activity.size() > NODE_ACTIVITY);
    }
}
