package io.agentdashboard.core.internal.diagnosis;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.core.internal.calls.CallsView;
import io.agentdashboard.core.internal.calls.Prices;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.Words;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A run costs over so many times the median of the latest finished ones, in all and for each node: size alone is no
 * fault.
 */
final class CostOutlier extends Rule<RunCase> {

    private static final int FEWEST_PEERS = 3;
    private static final int MOST_PEERS = 5;

    private final Prices prices;
    private final Briefly<List<Object>, Double> costs = new Briefly<>();
    private final Briefly<List<Object>, Integer> sizes = new Briefly<>();

    CostOutlier(Prices prices) {
        super("cost_outlier", 3, 1);
        this.prices = prices;
    }

    @Override
    List<Finding> check(RunCase run, double threshold) {
        if (!(run.source instanceof ModelCallSource source)) {
            return List.of();
        }
        List<Run> peers = source.runs(Session.RECENT_RUNS).stream()
                .filter(other -> other.endedAt() != null && !other.id().equals(run.id()))
                .filter(other -> cost(source, other) > 0)
                .limit(MOST_PEERS)
                .toList();
        if (peers.size() < FEWEST_PEERS) {
            return List.of();
        }
        double cost = cost(source, run.id());
        double usual = median(peers.stream().mapToDouble(peer -> cost(source, peer)));
        if (cost <= usual * threshold) {
            return List.of();
        }
        double perNode = cost / Math.max(1, run.nodes.size());
        double usualPerNode = median(peers.stream()
                .mapToDouble(peer -> cost(source, peer)
                        / sizes.get(
                                List.of(source.id(), peer),
                                () -> Math.max(
                                        1, source.tasks(peer.id()).nodes().size()))));
        return perNode <= usualPerNode * threshold
                ? List.of()
                : List.of(run.finding(
                        kind,
                        Finding.Severity.WARNING,
                        "The run has cost about " + Words.dollars(cost) + ", which is " + Words.number(cost / usual)
                                + " times the median of " + peers.size() + " other runs, and "
                                + Words.number(perNode / usualPerNode) + " times theirs for each node.",
                        run.link("llm")));
    }

    private double cost(ModelCallSource source, Run finished) {
        return costs.get(List.of(source.id(), finished), () -> cost(source, finished.id()));
    }

    private double cost(ModelCallSource source, String runId) {
        return requireNonNullElse(CallsView.totals(source, runId, prices).costUsd(), 0.0);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
