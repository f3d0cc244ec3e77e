package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.core.internal.common.Words;
import java.util.List;

/** A node's energy has risen so many times in a row. */
final class Diverging extends EnergyRule {

    Diverging() {
        super("diverging", 2, 1, 1);
    }

    @Override
    boolean fits(List<Double> totals, List<Integer> changes) {
        return changes.stream().allMatch(change -> change > 0);
    }

    @Override
    String verdict(int readings) {
        return "gets worse with each attempt, its energy rising " + Words.count(readings - 1, "time") + " in a row";
    }
}
