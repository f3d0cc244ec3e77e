package io.agentdashboard.qdrant.internal;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.rest.internal.Recent;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Counts a collection's points: on the server where indexes allow, and otherwise in its scan. Thread-safe. */
final class Tallies {

    private static final int MAX_DAYS = 370;
    private static final Map<Facet, Field> FIELDS = Map.of(
            Facet.TYPE, Field.TYPE, Facet.PROJECT, Field.PROJECT, Facet.TAG, Field.TAGS, Facet.RECALLS, Field.RECALLS);

    /** A shelf holds its count, so an answer is dropped when that changes. Days cost too much, and go by its name. */
    private record Question(Object collection, MemoryFilter filter, Facet facet) {}

    private final Qdrant qdrant;
    private final Scans scans;
    private final Recent<Question, Optional<Map<String, Long>>> answers = new Recent<>(2000, Duration.ofSeconds(30));

    Tallies(Qdrant qdrant, Scans scans) {
        this.qdrant = qdrant;
        this.scans = scans;
    }

    Answer<Map<String, Long>> of(Shelf shelf, MemoryFilter filter, Facet facet) {
        return answers.get(
                        new Question(facet == Facet.DAY ? shelf.name() : shelf, filter, facet),
                        () -> onServer(shelf, filter, facet))
                .map(Answer::of)
                .orElseGet(() -> scans.of(shelf).map(scan -> scan.catalogue().tally(filter, facet)));
    }

    private Optional<Map<String, Long>> onServer(Shelf shelf, MemoryFilter filter, Facet facet) {
        ServerFilter server = ServerFilter.indexed(shelf, filter).orElse(null);
        if (server == null || !shelf.info().limits().exactCounts()) {
            return Optional.empty();
        }
        try {
            return switch (facet) {
                case COLLECTION -> Optional.of(counts(shelf, Map.of(shelf.name(), filter)));
                case SENSITIVITY ->
                    shelf.isIndexed(Field.SENSITIVITY) ? Optional.of(levels(shelf, filter)) : Optional.empty();
                case DAY -> days(shelf, filter);
                default ->
                    Optional.ofNullable(FIELDS.get(facet))
                            .filter(shelf::isIndexed)
                            .flatMap(shelf::key)
                            .flatMap(key -> qdrant.facet(shelf.info(), key, server.and()));
            };
        } catch (Refused e) {
            return Optional.empty();
        }
    }

    /** Not a facet, which would miss the points that state no level. */
    private Map<String, Long> levels(Shelf shelf, MemoryFilter filter) {
        return counts(
                shelf,
                filter.levels().stream()
                        .collect(Collectors.toMap(level -> level.name().toLowerCase(Locale.ROOT), filter::onlyLevel)));
    }

    /** Qdrant has no histogram of dates. A count for each day is worth it only where a scan would be partial. */
    private Optional<Map<String, Long>> days(Shelf shelf, MemoryFilter filter) {
        Instant from = filter.from();
        Instant to = filter.to();
        if (from == null
                || to == null
                || from.plus(MAX_DAYS, ChronoUnit.DAYS).isBefore(to)
                || shelf.info().points() <= scans.share(shelf)) {
            return Optional.empty();
        }
        Map<String, MemoryFilter> days = new HashMap<>();
        for (Instant start = from; start.isBefore(to); ) {
            Instant end =
                    Collections.min(List.of(start.truncatedTo(ChronoUnit.DAYS).plus(1, ChronoUnit.DAYS), to));
            days.put(LocalDate.ofInstant(start, ZoneOffset.UTC).toString(), filter.between(start, end));
            start = end;
        }
        return Optional.of(counts(shelf, days));
    }

    private Map<String, Long> counts(Shelf shelf, Map<String, MemoryFilter> parts) {
        Map<String, Long> counts = new HashMap<>();
        long deadline = System.nanoTime() + qdrant.timeout().toNanos() / 2;
        parts.forEach((name, part) -> {
            if (System.nanoTime() - deadline > 0) {
                throw new Refused("Counting takes too long.");
            }
            counts.put(
                    name,
                    qdrant.count(
                            shelf.info(),
                            ServerFilter.of(shelf, part).orElseThrow().and()));
        });
        counts.values().removeIf(count -> count == 0);
        return counts;
    }
}
