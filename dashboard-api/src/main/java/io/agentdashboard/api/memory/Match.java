package io.agentdashboard.api.memory;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.internal.text.Phrases;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A memory that was found. Scores compare only within one measure and one model.
 *
 * @param memory what was found
 * @param score as the store gave it
 * @param measure what the score is
 * @param model what made the vectors; empty if that is unknown or there are none
 */
public record Match(Memory memory, double score, Measure measure, String model) {

    /** For matches whose scores compare: the best first, and then the most recalled. */
    public static final Comparator<Match> BEST_FIRST = Comparator.<Match>comparingDouble(
                    match -> match.measure.lowerIsBetter() ? match.score : -match.score)
            .thenComparingLong(match -> -requireNonNullElse(match.memory.recallCount(), 0L))
            .thenComparing(match -> match.memory.position());

    /** What a score is. */
    public enum Measure {
        /** From -1 to 1. */
        COSINE,
        DOT_PRODUCT,
        EUCLIDEAN_DISTANCE,
        MANHATTAN_DISTANCE,
        /** The share of the words that were found, from 0 to 1. */
        KEYWORDS,
        /** The weight that a text index gives, from 0 up. */
        RELEVANCE;

        public boolean lowerIsBetter() {
            return this == EUCLIDEAN_DISTANCE || this == MANHATTAN_DISTANCE;
        }
    }

    /** Scores a memory by the share of some words that start a word of its text. Empty if none does. */
    public static Optional<Match> byKeywords(Memory memory, List<String> words) {
        long found = words.stream()
                .filter(Phrases.in(memory.content())::hasWordStarting)
                .count();
        return found == 0
                ? Optional.empty()
                : Optional.of(new Match(memory, (double) found / words.size(), Measure.KEYWORDS, ""));
    }
}
