package io.agentdashboard.core.internal.memories;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.VectorSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.Failures;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Draws the map that a request asks for, and keeps the last few, as an open page asks again. Thread-safe. */
final class VectorMaps {

    private static final int USUAL_SAMPLE = 500;
    private static final int MAX_SAMPLE = 2000;
    private static final int KEPT = 4;

    private record Drawn(String source, Answer<List<Memory>> memories, int vectors) {}

    private final Map<Drawn, VectorMap> drawn = new ConcurrentHashMap<>();

    /** The collection in {@code ?map=}, or else the largest whose vectors cost little. */
    Optional<VectorMap> chosen(ViewRequest request, List<VectorSource> sources, List<Shelf> shelves) {
        int limit = request.intParameter("sample", USUAL_SAMPLE, 2, MAX_SAMPLE);
        Function<Shelf, VectorSource> sourceOf = shelf -> sources.stream()
                .filter(source -> source.id().equals(shelf.source()))
                .findFirst()
                .orElseThrow();
        return shelves.stream()
                .filter(shelf -> request.parameter("map")
                        .map((shelf.source() + "/" + shelf.name())::equals)
                        .orElseGet(() -> !sourceOf.apply(shelf).vectorsAreCostly()))
                .max(Comparator.comparingLong(shelf -> requireNonNullElse(shelf.count(), 0L)))
                .map(shelf -> draw(sourceOf.apply(shelf), shelf, request.clearance(), limit));
    }

    private VectorMap draw(VectorSource source, Shelf shelf, Sensitivity clearance, int limit) {
        try {
            Answer<List<VectorSource.Embedded>> sample = source.vectors(shelf.name(), clearance, limit)
                    .map(all -> all.stream()
                            .filter(embedded ->
                                    clearance.allows(embedded.memory().sensitivity()))
                            .toList());
            Drawn key = new Drawn(
                    shelf.source(),
                    sample.map(all ->
                            all.stream().map(VectorSource.Embedded::memory).toList()),
                    Arrays.deepHashCode(sample.value().stream()
                            .map(VectorSource.Embedded::vector)
                            .toArray()));
            if (drawn.size() >= KEPT && !drawn.containsKey(key)) {
                drawn.clear();
            }
            return drawn.computeIfAbsent(key, same -> VectorMap.of(shelf, sample.value(), sample.caveats()));
        } catch (RuntimeException e) {
            return VectorMap.failed(shelf, Failures.explain("Source '" + shelf.source() + "'", e));
        }
    }
}
