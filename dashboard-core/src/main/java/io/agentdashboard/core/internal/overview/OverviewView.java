package io.agentdashboard.core.internal.overview;

import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Charter;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.chart.Gauge;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.NodeCounts;
import io.agentdashboard.core.internal.common.Session;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run at a glance. */
public final class OverviewView extends BuiltInView {

    private static final int DEFAULT_ACTIVITY = 20;
    private static final int MAX_ACTIVITY = 500;
    private static final int NODES_NAMED = 8;

    /**
     * The page.
     *
     * @param plugins the charter's language and the nodes' owners
     * @param attention the first few nodes that are in progress or failed
     * @param moreActivity whether there are older entries than those in {@code activity}
     */
    public record Model(
            Session session,
            List<String> plugins,
            NodeCounts nodes,
            List<NodeCard> attention,
            @Nullable Budget budget,
            @Nullable Charter charter,
            List<Activity> activity,
            boolean moreActivity,
            List<String> notes) {

        public @Nullable Gauge gauge(Budget.Allowance allowance) {
            return allowance.used() == null || allowance.limit() == null
                    ? null
                    : Gauge.of(allowance.used().doubleValue(), allowance.limit().doubleValue());
        }

        public int maxActivity() {
            return MAX_ACTIVITY;
        }
    }

    public OverviewView() {
        super("/sessions/{id}", "Overview", "overview", RunSource.class, OptionalInt.of(0));
    }

    @Override
    public Model model(ViewRequest request) {
        int limit = request.intParameter("limit", DEFAULT_ACTIVITY, 1, MAX_ACTIVITY);
        RunSource source = request.source(RunSource.class);
        Session session = Session.of(request);
        TaskGraph graph = source.tasks(session.sessionId());
        List<NodeCard> nodes = NodeCard.all(graph, session);
        Optional<Charter> charter = source.charter(session.sessionId());
        List<Activity> activity = source.activity(session.sessionId(), null, limit + 1);
        return new Model(
                session,
                Stream.concat(
                                charter.map(Charter::language).stream(),
                                nodes.stream().map(NodeCard::owner))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList(),
                NodeCounts.of(nodes),
                nodes.stream()
                        .filter(node -> node.state() == NodeState.IN_PROGRESS || node.state() == NodeState.FAILED)
                        .sorted(Comparator.comparing(NodeCard::state))
                        .limit(NODES_NAMED)
                        .toList(),
                source.budget(session.sessionId()).orElse(null),
                charter.orElse(null),
                activity.stream().limit(limit).toList(),
                activity.size() > limit,
                graph.notes());
    }
}
