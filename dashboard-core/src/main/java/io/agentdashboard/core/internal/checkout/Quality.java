package io.agentdashboard.core.internal.checkout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Whether the question can be answered from memory, and why. */
public record Quality(
        Answerability answerability,
        double confidence,
        List<String> reasons,
        @Nullable Map<String, String> requiredAction) {

    /** What an agent should do with a checkout. */
    public enum Answerability {
        ANSWER_FROM_MEMORY,
        REFRESH_RECOMMENDED,
        ASK_USER
    }

    static Quality of(Tally tally, String question, Map<String, String> nextCall) {
        double confidence = tally.confidence() / 100.0;
        if (tally.facts() == 0) {
            return new Quality(
                    Answerability.ASK_USER,
                    confidence,
                    reasons(tally),
                    new TreeMap<>(Map.of("type", "ask_user", "reason", "Memory holds no current fact about this.")));
        }
        if (tally.planUnmet()) {
            return new Quality(
                    Answerability.REFRESH_RECOMMENDED,
                    confidence,
                    reasons(tally),
                    new TreeMap<>(Map.of(
                            "type",
                            "memory_checkout",
                            "reason",
                            "The evidence comes from too few sources for this kind of question.",
                            "query",
                            "more cited evidence for: " + question)));
        }
        return tally.citedFacts() > 0 && tally.warnings() == 0 && tally.confidence() >= 75
                ? new Quality(Answerability.ANSWER_FROM_MEMORY, confidence, reasons(tally), null)
                : new Quality(Answerability.REFRESH_RECOMMENDED, confidence, reasons(tally), nextCall);
    }

    private static List<String> reasons(Tally tally) {
        List<String> reasons = new ArrayList<>();
        if (tally.facts() == 0) {
            reasons.add("No current fact was found.");
        } else {
            reasons.add(
                    tally.citedFacts() > 0
                            ? "Current facts were found, with citations."
                            : "Current facts were found, but none has a citation.");
        }
        if (tally.superseded() > 0) {
            reasons.add("Superseded context was left out of the facts.");
        }
        if (tally.warnings() > 0) {
            reasons.add("Warnings lower the confidence.");
        }
        if (!tally.inferred().isEmpty()) {
            reasons.add("Some context was reached by inferred edges.");
        }
        if (tally.intent().needsSynthesis()) {
            reasons.add(
                    tally.intent().aggregates()
                            ? "The question asks for a sum over several sources."
                            : "The question asks whether something is absent.");
        }
        if (tally.planUnmet()) {
            reasons.add("The evidence comes from " + tally.groups() + " of the "
                    + tally.intent().requiredGroups() + " sources that this question needs.");
        }
        return reasons;
    }
}
