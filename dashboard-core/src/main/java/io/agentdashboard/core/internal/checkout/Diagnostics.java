package io.agentdashboard.core.internal.checkout;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The counts behind a checkout. A part that does not apply is null. */
public record Diagnostics(
        Map<String, Long> sourceLanes,
        int citationCount,
        int currentCitationCount,
        int currentFactCount,
        int supersededContextsExcluded,
        int warningCount,
        boolean feedbackRecommended,
        String feedbackTool,
        String feedbackReason,
        Plan evidencePlan,
        @Nullable PlanStatus evidencePlanStatus,
        @Nullable Inferences inferredContext,
        Guidance.@Nullable Synthesis synthesis,
        Recall recall) {

    /** What evidence the question needs. */
    public record Plan(String mode, List<String> reasons, int sourceLaneSlots, int requiredSourceGroups) {}

    /** Whether it got that. */
    public record PlanStatus(int requiredSourceGroups, int observedSourceGroups, boolean satisfied) {}

    /** The contexts that were reached by inferred edges. */
    public record Inferences(int contextCount, double averageTrust) {}

    /** How many contexts the lanes found, and how many the pool takes. */
    public record Recall(long candidateCount, int poolSize) {}

    static Diagnostics of(Tally tally, Lanes lanes, Ranking ranking, Guidance guidance) {
        Intent intent = tally.intent();
        return new Diagnostics(
                ranking.contexts().stream()
                        .collect(Collectors.groupingBy(
                                context -> context.sourceLane().name().toLowerCase(Locale.ROOT),
                                TreeMap::new,
                                Collectors.counting())),
                tally.evidence(),
                tally.citedFacts(),
                tally.facts(),
                tally.superseded(),
                tally.warnings(),
                tally.evidence() > 0,
                Guidance.FEEDBACK_TOOL,
                Guidance.FEEDBACK_WHEN,
                new Plan(
                        intent.mode(),
                        intent.reasons().stream()
                                .map(reason -> reason.name().toLowerCase(Locale.ROOT))
                                .toList(),
                        intent.slots(intent.limit()),
                        intent.requiredGroups()),
                intent.requiredGroups() == 0
                        ? null
                        : new PlanStatus(intent.requiredGroups(), tally.groups(), !tally.planUnmet()),
                tally.inferred().isEmpty()
                        ? null
                        : new Inferences(
                                tally.inferred().size(),
                                Context.rounded(tally.inferred().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .average()
                                        .orElse(0))),
                guidance.synthesis(),
                new Recall(lanes.all().count(), intent.poolSize()));
    }
}
