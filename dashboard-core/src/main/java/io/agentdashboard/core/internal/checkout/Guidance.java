package io.agentdashboard.core.internal.checkout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What an agent is told to do with a checkout. */
public record Guidance(
        List<String> trust,
        List<String> ignore,
        @Nullable Synthesis synthesis,
        Map<String, String> recommendedNextCall,
        Feedback feedback) {

    static final String FEEDBACK_TOOL = "memory_feedback";
    static final String FEEDBACK_WHEN = "After a cited fact has shaped an answer.";

    private static final int TEMPLATES = 3;
    private static final double WEAK_INFERENCE = 0.5;

    /** How to piece an answer together. */
    public record Synthesis(
            String mode, String evidenceNeeded, List<String> steps, List<String> trust, List<String> ignore) {}

    /** Templates for the agent to send. The dashboard never does. */
    public record Feedback(String tool, String when, List<Map<String, Object>> payloads) {}

    static Guidance of(Tally tally, String question, List<Context> facts) {
        List<String> trust =
                new ArrayList<>(List.of("Work from the current facts.", "Back each claim with its citation."));
        List<String> ignore =
                new ArrayList<>(List.of("Context that has been superseded.", "Facts that have no citation."));
        if (tally.evidence() == 0) {
            trust.add("Little: nothing here has evidence.");
        }
        if (!tally.inferred().isEmpty()) {
            trust.add("Inferred ties only as far as their confidence goes.");
        }
        if (tally.superseded() > 0) {
            ignore.add("The superseded context that was left out of these facts.");
        }
        if (tally.inferred().stream().anyMatch(inference -> inference < WEAK_INFERENCE)) {
            ignore.add("Inferred ties with a trust below 0.5.");
        }
        if (facts.stream().anyMatch(Context::untrusted)) {
            ignore.add("Facts that are marked untrusted.");
        }
        return new Guidance(
                trust,
                ignore,
                synthesis(tally.intent()),
                new TreeMap<>(Map.of(
                        "tool",
                        "memory_checkout",
                        "query",
                        "decisions, blockers and next actions for: " + question,
                        "reason",
                        "Ask again before the work moves on, or after compaction.")),
                new Feedback(
                        FEEDBACK_TOOL,
                        FEEDBACK_WHEN,
                        facts.stream()
                                .filter(Context::cited)
                                .limit(TEMPLATES)
                                .map(fact -> template(fact, question))
                                .toList()));
    }

    private static @Nullable Synthesis synthesis(Intent intent) {
        if (intent.aggregates()) {
            return new Synthesis(
                    intent.mode(),
                    "Cited evidence from at least two sources.",
                    List.of(
                            "List each cited item that bears on the question.",
                            "Count an item once, however often it is mentioned.",
                            "Add them up, and show the sum."),
                    List.of("A sum of which every part is cited."),
                    List.of("A single hit that looks like the whole answer."));
        }
        return intent.needsSynthesis()
                ? new Synthesis(
                        intent.mode(),
                        "Cited evidence of what was said on the subject.",
                        List.of(
                                "Look for a cited mention of the thing itself.",
                                "If there is none, say so, and cite what was mentioned instead."),
                        List.of("A mention that is cited."),
                        List.of("Silence, as proof that it never happened."))
                : null;
    }

    private static Map<String, Object> template(Context fact, String question) {
        Map<String, Object> payload = new LinkedHashMap<>();
        payload.put("entity_name", requireNonNullElse(fact.entityName(), fact.content()));
        payload.put("entity_type", requireNonNullElse(fact.entityType(), "memory"));
        payload.put("feedback", "used");
        payload.put("actor", "assistant");
        payload.put("query", question);
        payload.put("source", fact.source());
        payload.put("score", fact.score());
        payload.put("citation", requireNonNull(fact.citation()));
        payload.put("importance", 0.6);
        return payload;
    }
}
