package io.agentdashboard.core.internal.diagnosis;

import java.util.List;

/** One thing that can be wrong with a case, and from what threshold it is. */
abstract class Rule<C> {

    final String kind;
    final double usualThreshold;
    final double leastThreshold;

    Rule(String kind, double usualThreshold, double leastThreshold) {
        this.kind = kind;
        this.usualThreshold = usualThreshold;
        this.leastThreshold = leastThreshold;
    }

    /** Above this it could never fire. */
    double greatestThreshold() {
        return Double.POSITIVE_INFINITY;
    }

    abstract List<Finding> check(C examined, double threshold);
}
