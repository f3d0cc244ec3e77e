package io.agentdashboard.core.internal.diagnosis;

import java.util.List;

/** A node's energy has been the same for so many readings. */
final class Plateau extends EnergyRule {

    Plateau() {
        super("plateau", 3, 2, 0);
    }

    @Override
    boolean fits(List<Double> totals, List<Integer> changes) {
        return changes.stream().allMatch(change -> change == 0);
    }

    @Override
    String verdict(int readings) {
        return "makes no headway, with the same energy for " + readings + " attempts";
    }
}
