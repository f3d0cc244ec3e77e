package io.agentdashboard.core.internal.diagnosis;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A node's energy has changed direction so many times in a row, and reached no new low. */
final class Oscillating extends EnergyRule {

    Oscillating() {
        super("oscillating", 2, 1, 2);
    }

    @Override
    boolean fits(List<Double> totals, List<Integer> changes) {
        double bestBefore = Collections.min(totals.subList(0, totals.size() - 2));
        double bestLately = Collections.min(totals.subList(totals.size() - 2, totals.size()));
        return IntStream.range(1, changes.size()).allMatch(i -> changes.get(i) * changes.get(i - 1) < 0)
                && direction(bestBefore, bestLately) >= 0;
    }

    @Override
    String verdict(int readings) {
        return "goes back and forth, as if one fix undid another, its last " + readings + " energies being";
    }
}
