package io.agentdashboard.api.internal;

import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.Position;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Memories in order, for a store that cannot sort or count them itself. Tallies are remembered. Thread-safe. */
public final class Catalogue {

    private static final int TALLIES_KEPT = 200;

    private record Question(MemoryFilter filter, Facet facet) {}

    private final List<Memory> memories;
    private final Map<Question, Map<String, Long>> tallies = new ConcurrentHashMap<>();

    public Catalogue(Collection<Memory> memories) {
        this.memories =
                memories.stream().sorted(Comparator.comparing(Memory::position)).toList();
    }

    public List<Memory> all() {
        return memories;
    }

    public List<Memory> page(MemoryFilter filter, @Nullable Position after, int limit) {
        int low = 0;
        int high = memories.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (memories.get(middle).position().follows(after)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return memories.subList(low, memories.size()).stream()
                .filter(filter::matches)
                .limit(limit)
                .toList();
    }

    public Map<String, Long> tally(MemoryFilter filter, Facet facet) {
        if (tallies.size() > TALLIES_KEPT) {
            tallies.clear();
        }
        return tallies.computeIfAbsent(new Question(filter, facet), question -> {
            Map<String, Long> counts = new HashMap<>();
            for (Memory memory : memories) {
                if (filter.matches(memory)) {
                    facet.valuesOf(memory).forEach(value -> counts.merge(value, 1L, Long::sum));
                }
            }
            return Map.copyOf(counts);
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Catalogue catalogue && memories.equals(catalogue.memories);
    }

    @Override
    public int hashCode() {
        return memories.hashCode();
    }
}
