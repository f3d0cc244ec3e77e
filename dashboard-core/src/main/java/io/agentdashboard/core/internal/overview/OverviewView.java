package io.agentdashboard.core.internal.overview;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Charter;
import io.agentdashboard.api.run.Integrity;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.chart.Gauge;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.NodeCounts;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.diagnosis.Finding;
import io.agentdashboard.core.internal.diagnosis.Rules;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run at a glance. */
public final class OverviewView extends BuiltInView {

    private static final int DEFAULT_ACTIVITY = 20;
    private static final int MAX_ACTIVITY = 500;
    private static final int MAX_SKIPPED = 100_000;
    private static final int NODES_NAMED = 8;

    /**
     * The page.
     *
     * @param plugins the charter's language and the nodes' owners
     * @param attention the first few nodes that are in progress or failed
     * @param nextCursor leads to older activity
     * @param problems why a part is missing, by the name of that part
     */
    public record Model(
            Session session,
            List<Finding> findings,
            List<String> plugins,
            @Nullable NodeCounts nodes,
            List<NodeCard> attention,
            @Nullable Budget budget,
            @Nullable Charter charter,
            List<Activity> activity,
            @Nullable String nextCursor,
            @Nullable Integrity ledger,
            Map<String, String> problems,
            List<String> notes) {

        public @Nullable Gauge gauge(Budget.Allowance allowance) {
            return allowance.used() == null || allowance.limit() == null
                    ? null
                    : Gauge.of(allowance.used().doubleValue(), allowance.limit().doubleValue());
        }
    }

    private final Rules rules;

    public OverviewView(Rules rules) {
        super("/sessions/{id}", "Overview", "overview", RunSource.class, OptionalInt.of(0));
        this.rules = rules;
    }

    @Override
    public boolean replays() {
        return true;
    }

    @Override
    public Model model(ViewRequest request) {
        int limit = request.intParameter("limit", DEFAULT_ACTIVITY, 1, MAX_ACTIVITY);
        int skipped = request.intParameter("cursor", 0, 0, MAX_SKIPPED);
        RunSource source = request.source(RunSource.class);
        Session session = Session.of(request);
        String id = session.sessionId();
        Map<String, String> problems = new HashMap<>();
        TaskGraph graph =
                read("nodes", problems, () -> Optional.of(source.tasks(id))).orElse(TaskGraph.of(List.of(), List.of()));
        List<NodeCard> nodes = NodeCard.all(graph, session);
        Optional<Charter> charter = read("charter", problems, () -> source.charter(id));
        List<Activity> activity = read(
                        "activity", problems, () -> Optional.of(source.activity(id, null, skipped + limit + 1)))
                .orElse(List.of());
        return new Model(
                session,
                problems.containsKey("nodes") ? List.of() : rules.examine(source, session, graph),
                Stream.concat(
                                charter.map(Charter::language).stream(),
                                nodes.stream().map(NodeCard::owner))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList(),
                problems.containsKey("nodes") ? null : NodeCounts.of(nodes),
                nodes.stream()
                        .filter(node -> node.state() == NodeState.IN_PROGRESS || node.state() == NodeState.FAILED)
                        .sorted(Comparator.comparing(NodeCard::state))
                        .limit(NODES_NAMED)
                        .toList(),
                read("budget", problems, () -> source.budget(id)).orElse(null),
                charter.orElse(null),
                activity.stream().skip(skipped).limit(limit).toList(),
                activity.size() > skipped + limit && skipped + limit <= MAX_SKIPPED
                        ? Integer.toString(skipped + limit)
                        : null,
                read("ledger", problems, () -> source.integrity(id)).orElse(null),
                problems,
                graph.notes());
    }

    /** A part that cannot be read costs only its own panel. */
    private static <T> Optional<T> read(String part, Map<String, String> problems, Supplier<Optional<T>> reader) {
        try {
            return requireNonNull(reader.get());
        } catch (RuntimeException e) {
            problems.put(part, Failures.explain("Reading the " + part, e));
            return Optional.empty();
        }
    }
}
