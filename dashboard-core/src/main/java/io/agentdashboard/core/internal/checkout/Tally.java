package io.agentdashboard.core.internal.checkout;

import java.util.List;

/**
 * The counts from which a checkout's quality follows.
 *
 * @param superseded how many of the prompt's contexts have been superseded
 * @param inferred the trust of each context that was reached by an inferred edge
 */
record Tally(
        int facts,
        int citedFacts,
        int evidence,
        int warnings,
        int superseded,
        List<Double> inferred,
        int groups,
        Intent intent) {

    boolean planUnmet() {
        return groups < intent.requiredGroups();
    }

    /** In hundredths, so that no rounding can tip a threshold. */
    int confidence() {
        int earned = Math.min(
                95,
                25 + 22 * Math.min(facts, 2) + 28 * Math.min(citedFacts, 2) + (facts > 0 && superseded > 0 ? 7 : 0));
        return Math.max(0, earned - Math.min(35, 18 * warnings) - (planUnmet() ? 25 : 0));
    }
}
