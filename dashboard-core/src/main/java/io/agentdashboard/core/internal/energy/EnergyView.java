package io.agentdashboard.core.internal.energy;

import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.EnergyThreshold;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.chart.LineChart;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.replay.Replay;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Whether a node is converging: its energy at each attempt. */
public final class EnergyView extends BuiltInView {

    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 1000;
    private static final int ACTIVITY_SEARCHED = 30;

    /**
     * The page.
     *
     * @param nodes the nodes that have been measured
     * @param node the one shown, or null if none has been
     * @param following whether it was picked because the agent worked on it last
     * @param readings one page of its readings, oldest first
     * @param nextCursor leads to older readings
     */
    public record Model(
            String sessionId,
            @Nullable EnergyThreshold epsilon,
            List<Trend> nodes,
            @Nullable Trend node,
            boolean following,
            List<EnergyReading> readings,
            @Nullable String nextCursor,
            List<String> notes) {

        public List<String> components() {
            return readings.stream()
                    .flatMap(reading -> reading.components().keySet().stream())
                    .distinct()
                    .toList();
        }

        /** The total comes first, so that the thinner component lines are drawn over it. */
        public LineChart chart() {
            Map<String, List<Double>> series = new LinkedHashMap<>();
            series.put("total", readings.stream().map(EnergyReading::total).toList());
            for (String name : components()) {
                series.putIfAbsent(
                        name,
                        readings.stream()
                                .map(reading -> reading.components().getOrDefault(name, Double.NaN))
                                .toList());
            }
            return LineChart.of(
                    series, readings.isEmpty() ? 1 : readings.get(0).number(), epsilon == null ? 0 : epsilon.value());
        }
    }

    /** A node's latest totals, oldest first, and what they amount to. */
    public record Trend(String id, NodeState state, boolean interrupted, List<Double> recentEnergy, Verdict verdict) {

        static Trend of(NodeCard node, @Nullable EnergyThreshold epsilon) {
            return new Trend(
                    node.id(),
                    node.state(),
                    node.interrupted(),
                    node.recentEnergy(),
                    Verdict.of(node.recentEnergy(), epsilon == null ? Double.MIN_VALUE : epsilon.value()));
        }

        static Trend notPlannedYet(String id) {
            return new Trend(id, NodeState.UNKNOWN, false, List.of(), Verdict.of(List.of(), 0));
        }

        public LineChart.Line sparkline() {
            return LineChart.sparkline(recentEnergy);
        }
    }

    public EnergyView() {
        super("/sessions/{id}/energy", "Energy", "energy", EnergySource.class, OptionalInt.of(20));
    }

    @Override
    public boolean replays() {
        return true;
    }

    @Override
    public Model model(ViewRequest request) {
        int limit = request.intParameter("limit", DEFAULT_LIMIT, 1, MAX_LIMIT);
        int before = request.intParameter("cursor", Integer.MAX_VALUE, 1, Integer.MAX_VALUE);
        EnergySource source = request.source(EnergySource.class);
        Session session = Session.of(request);
        String runId = session.sessionId();
        TaskGraph graph = source.tasks(runId);
        EnergyThreshold epsilon = source.energyThreshold(runId).orElse(null);
        List<NodeCard> nodes = NodeCard.all(graph, session);
        List<Trend> measured = nodes.stream()
                .filter(node -> node.energy() != null)
                .map(node -> Trend.of(node, epsilon))
                .toList();

        Optional<Trend> named = request.parameter("node")
                .map(id -> Replay.isAsked(request)
                                && nodes.stream().noneMatch(node -> node.id().equals(id))
                        ? Trend.notPlannedYet(id)
                        : Trend.of(NodeCard.require(nodes, id), epsilon));
        Optional<Trend> followed =
                named.isEmpty() && session.working() ? lastWorkedOn(source, runId, measured) : Optional.empty();
        Trend shown = named.or(() -> followed).or(() -> mostTelling(measured)).orElse(null);
        List<EnergyReading> readings = shown == null ? List.of() : source.energy(runId, shown.id(), before, limit);
        int first = readings.isEmpty() ? 1 : readings.get(0).number();
        return new Model(
                runId,
                epsilon,
                measured,
                shown,
                followed.isPresent(),
                readings,
                first > 1 ? Integer.toString(first) : null,
                graph.notes());
    }

    private static Optional<Trend> lastWorkedOn(EnergySource source, String runId, List<Trend> measured) {
        return source.activity(runId, null, ACTIVITY_SEARCHED).stream()
                .flatMap(
                        activity -> measured.stream().filter(trend -> trend.id().equals(activity.nodeId())))
                .findFirst();
    }

    /** A node that did not settle, if there is one, and then the longest history. */
    private static Optional<Trend> mostTelling(List<Trend> measured) {
        return measured.stream()
                .max(Comparator.comparing((Trend trend) -> trend.verdict() != Verdict.STABLE)
                        .thenComparingInt(trend -> trend.recentEnergy().size()));
    }
}
