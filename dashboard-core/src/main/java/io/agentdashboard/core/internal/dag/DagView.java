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
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.diagnosis.Finding;
import io.agentdashboard.core.internal.diagnosis.Rules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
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
            List<Finding> findings,
            List<String> notes) {

        /** The findings that name a node, the gravest of each first. */
        public Map<String, List<Finding>> findingsByNode() {
            return findings.stream()
                    .filter(finding -> finding.nodeId() != null)
                    .collect(Collectors.groupingBy(finding -> String.valueOf(finding.nodeId())));
        }
    }

    /** A dependency. It is sealed if its prerequisite has frozen an interface. */
    public record Edge(
            String from,
            String to,
            EdgeState state,
            boolean sealed,
            @Nullable String relation) {}

    /** How an edge's prerequisite stands, unless a rewrite has replaced the edge. */
    public enum EdgeState {
        DONE,
        PENDING,
        FAILED,
        OBSOLETE,
        /** Not a dependency. */
        RELATED
    }

    /** Everything about one node. */
    public record Detail(
            NodeCard node,
            List<NodeCard> needs,
            List<NodeCard> neededBy,
            List<Activity> activity,
            boolean moreActivity) {}

    private final Layouts layouts = new Layouts();

    private final Rules rules;

    public DagView(Rules rules) {
        super("/sessions/{id}/dag", "DAG", "dag", RunSource.class, OptionalInt.of(10));
        this.rules = rules;
    }

    @Override
    public boolean replays() {
        return true;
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

        // Other pages link to whatever node a row names, and a row may name one that is in no graph.
        List<String> notes = new ArrayList<>(graph.notes());
        Detail selected = null;
        String id = request.parameter("node").orElse(null);
        SourceProblems problems = new SourceProblems();
        if (id != null && index.containsKey(id)) {
            selected = detail(
                    card.apply(id),
                    edges,
                    card,
                    problems.attempt(source, () -> source.activity(session.sessionId(), id, NODE_ACTIVITY + 1)));
        } else if (id != null) {
            notes.add("The graph has no node '" + id + "'.");
        }
        problems.list().forEach(problem -> notes.add(problem.message()));
        return new Model(
                session.sessionId(), nodes, edges, drawing, selected, rules.examine(source, session, graph), notes);
    }

    private static Edge edge(TaskEdge edge, NodeCard prerequisite) {
        if (edge.relation() != null) {
            return new Edge(edge.from(), edge.to(), EdgeState.RELATED, false, edge.relation());
        }
        EdgeState state = switch (prerequisite.state()) {
            case COMPLETED -> EdgeState.DONE;
            case FAILED -> EdgeState.FAILED;
            default -> EdgeState.PENDING;
        };
        return edge.obsolete()
                ? new Edge(edge.from(), edge.to(), EdgeState.OBSOLETE, false, null)
                : new Edge(
                        edge.from(),
                        edge.to(),
                        state,
                        !prerequisite.sealedFiles().isEmpty(),
                        null);
    }

    private static Detail detail(
            NodeCard node, List<Edge> edges, Function<String, NodeCard> card, List<Activity> activity) {
        List<Edge> current = edges.stream()
                .filter(edge -> edge.state() != EdgeState.OBSOLETE && edge.relation() == null)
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
