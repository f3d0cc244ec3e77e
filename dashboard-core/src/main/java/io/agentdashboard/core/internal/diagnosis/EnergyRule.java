package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.core.internal.common.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A rule about the last few energies of each node that has not settled. */
abstract class EnergyRule extends Rule<RunCase> {

    /** Totals are stored with about seven digits, so smaller differences are noise. */
    private static final double NOISE = 1e-6;

    /** A node brings no more with it. */
    private static final int READINGS = 12;

    private final int extraReadings;

    /** It looks at as many readings as its threshold, and so many more. */
    EnergyRule(String kind, double usualThreshold, double leastThreshold, int extraReadings) {
        super(kind, usualThreshold, leastThreshold);
        this.extraReadings = extraReadings;
    }

    /** The changes are -1, 0 or 1, from each total to the next. */
    abstract boolean fits(List<Double> totals, List<Integer> changes);

    /** Goes between the node's name and its totals. */
    abstract String verdict(int readings);

    @Override
    final double greatestThreshold() {
        return READINGS - extraReadings;
    }

    @Override
    final List<Finding> check(RunCase run, double threshold) {
        int wanted = (int) Math.min(Short.MAX_VALUE, Math.ceil(threshold)) + extraReadings;
        List<Finding> findings = new ArrayList<>();
        run.unsettled().filter(node -> node.recentEnergy().size() >= wanted).forEach(node -> {
            List<Double> totals = node.recentEnergy()
                    .subList(
                            node.recentEnergy().size() - wanted,
                            node.recentEnergy().size());
            List<Integer> changes = IntStream.range(1, wanted)
                    .mapToObj(i -> direction(totals.get(i - 1), totals.get(i)))
                    .toList();
            if (totals.stream().noneMatch(total -> total.isNaN()) && fits(totals, changes)) {
                findings.add(run.finding(
                        kind,
                        node.state() == NodeState.FAILED ? run.severityOfFailure() : Finding.Severity.WARNING,
                        node,
                        node.id() + " " + verdict(wanted) + ": "
                                + totals.stream().map(Words::number).collect(Collectors.joining(", ")) + ".",
                        run.source instanceof EnergySource ? "energy" : "dag"));
            }
        });
        return findings;
    }

    static int direction(double from, double to) {
        return Math.abs(to - from) > NOISE * Math.min(Math.abs(from), Math.abs(to)) ? Double.compare(to, from) : 0;
    }
}
