package io.agentdashboard.api.memory;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The capability of holding memories. Nothing above a filter's levels or a clearance may be given or counted.
 * Collection names and ids are outside text, straight from a URL.
 */
public interface MemorySource extends DataSource {

    /** The collections, by name. */
    Answer<List<MemoryCollection>> collections(Sensitivity clearance);

    /** The matching memories that follow a position, in its order. Fewer than the limit means that the list ends. */
    Answer<List<Memory>> memories(MemoryFilter filter, @Nullable Position after, int limit);

    /** One memory, whatever its sensitivity. */
    Optional<Memory> memory(String collection, String id);

    /** How many matching memories have each value. Pages ask for many tallies, and often: keep the answers a while. */
    Answer<Map<String, Long>> tally(MemoryFilter filter, Facet facet);

    /** The best matches, in any order; there may be up to the search's limit from each collection. */
    Answer<List<Match>> search(MemorySearch search);

    /** How much longer than the dashboard's timeout a {@link #search} may take, as it may wait for a model. */
    default Duration extraSearchTime() {
        return Duration.ZERO;
    }

    /** The other memories that are most like one that this source gave, the best first. */
    default Answer<List<Match>> similar(Memory memory, Sensitivity clearance, int limit) {
        return new Answer<>(List.of(), List.of("This source cannot compare memories."));
    }

    /** The newest of the memories whose text holds a phrase, in any case. By default, those that a search finds. */
    default Answer<List<Memory>> mentioning(String phrase, Sensitivity clearance, int limit) {

        return search(new MemorySearch(phrase, Set.of(), clearance, null, limit))
                .map(matches -> matches.stream()
                        .map(Match::memory)
                        .filter(memory -> memory.mentions(phrase))
                        .sorted(Comparator.comparing(Memory::position))
                        .limit(limit)
                        .toList());
    }
}
