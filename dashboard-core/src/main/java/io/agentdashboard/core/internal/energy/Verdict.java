package io.agentdashboard.core.internal.energy;

import java.util.List;

/** Where a node's energy is heading, judged by its last three totals. */
public enum Verdict {
    /** The last total is below epsilon. */
    STABLE,
    CONVERGING,
    OSCILLATING,
    DIVERGING,
    /** The last attempt changed nothing. */
    FLAT,
    /** Fewer than two totals, and not stable. */
    UNDECIDED;

    /** Totals are stored with about seven digits, so smaller differences are noise. */
    private static final double NOISE = 1e-6;

    /** Takes totals oldest first. One that is not a number hides all before it. */
    static Verdict of(List<Double> totals, double epsilon) {
        int size = totals.size();
        if (size > 0 && totals.get(size - 1) < epsilon) {
            return STABLE;
        }
        if (size < 2 || totals.get(size - 1).isNaN() || totals.get(size - 2).isNaN()) {
            return UNDECIDED;
        }
        int last = direction(totals.get(size - 2), totals.get(size - 1));
        int before = size < 3 ? 0 : direction(totals.get(size - 3), totals.get(size - 2));
        if (last == 0) {
            return FLAT;
        }
        if (before == -last) {
            return OSCILLATING;
        }
        return last < 0 ? CONVERGING : DIVERGING;
    }

    private static int direction(double from, double to) {
        return Math.abs(to - from) > NOISE * Math.min(Math.abs(from), Math.abs(to)) ? Double.compare(to, from) : 0;
    }
}
