package io.agentdashboard.api.memory;

import io.agentdashboard.api.Sensitivity;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A question to a store.
 *
 * @param text as it was typed; not blank
 * @param collections where to look; everywhere if there are none
 * @param clearance the most sensitive memory that may be found
 * @param threshold a match by vector must score better than this, in its own {@link Match.Measure}
 * @param limit the most matches to give
 */
public record MemorySearch(
        String text,
        Set<String> collections,
        Sensitivity clearance,
        @Nullable Double threshold,
        int limit) {

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]+(?:\\+\\+|#)?");
    private static final Pattern FILLER = Pattern.compile(
            "a|an|and|are|as|at|be|by|do|for|from|how|i|in|is|it|of|on|or|that|the|to|was|we|what|when|why|with");
    private static final int MAX_WORDS = 16;

    public MemorySearch {
        collections = Set.copyOf(collections);
    }

    /** Whether a collection is to be searched. */
    public boolean covers(String collection) {
        return collections.isEmpty() || collections.contains(collection);
    }

    /** The first 16 words that tell something, in lower case: what a search by keywords looks for. */
    public List<String> words() {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        List<String> telling = WORD.matcher(lower)
                .results()
                .map(MatchResult::group)
                .filter(FILLER.asMatchPredicate().negate())
                .distinct()
                .limit(MAX_WORDS)
                .toList();
        return telling.isEmpty() ? List.of(lower) : telling;
    }
}
