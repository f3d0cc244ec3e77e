package io.agentdashboard.core.internal.memories;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.MemorySource;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.chart.Bars;
import io.agentdashboard.core.internal.chart.Histogram;
import io.agentdashboard.core.internal.common.Gathering;
import io.agentdashboard.core.internal.common.Positions;
import io.agentdashboard.core.internal.common.Slice;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The memories of all sources, as one caller may see them. Not thread-safe. */
final class Memories {

    private final Gathering<MemorySource> sources;
    private final Sensitivity clearance;

    Memories(ViewRequest request, SourceProblems problems) {
        this.sources = new Gathering<>(request.sources(MemorySource.class), problems);
        this.clearance = request.clearance();
    }

    Gathering<MemorySource> sources() {
        return sources;
    }

    MemoryFilter visible() {
        return MemoryFilter.upTo(clearance);
    }

    List<Shelf> collections() {
        return sources.items(
                        source -> source.collections(clearance),
                        (source, found) -> new Shelf(
                                source, found.name(), found.count(), found.holdsMemories(), found.description()))
                .toList();
    }

    Slice<Card> page(MemoryFilter filter, @Nullable Position after, int limit) {
        Stream<Card> found = sources.items(source -> source.memories(filter, after, limit + 1), Card::of)
                .filter(card -> clearance.allows(card.sensitivity()));
        return Positions.page(found, Card::position, limit, sources);
    }

    Map<String, Long> tally(MemoryFilter filter, Facet facet) {
        Map<String, Long> sums = new HashMap<>();
        sources.ask(source -> source.tally(filter, facet))
                .values()
                .forEach(part -> part.forEach((value, count) -> sums.merge(value, count, Long::sum)));
        return sums;
    }

    long count(MemoryFilter filter) {
        return sum(tally(filter, Facet.COLLECTION));
    }

    /** The commonest values, in alphabetical order, for a filter to offer. */
    List<String> choices(Facet facet) {
        return Bars.top(tally(visible(), facet), 200).names().stream()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /** Every level that the caller may see, the lowest first. */
    Map<String, Long> levels(MemoryFilter filter) {
        Map<String, Long> counts = tally(filter, Facet.SENSITIVITY);
        Map<String, Long> levels = new LinkedHashMap<>();
        EnumSet.range(Sensitivity.PUBLIC, clearance).stream()
                .map(level -> level.name().toLowerCase(Locale.ROOT))
                .forEach(level -> levels.put(level, counts.getOrDefault(level, 0L)));
        return levels;
    }

    /** So many days in UTC, which end with today. */
    Histogram daily(Instant now, int days) {
        Instant end = now.truncatedTo(ChronoUnit.DAYS).plus(1, ChronoUnit.DAYS);
        Instant start = end.minus(days, ChronoUnit.DAYS);
        Map<String, Long> counts = tally(visible().between(start, end), Facet.DAY);
        List<Histogram.Bar> bars = Stream.iterate(start, day -> day.plus(1, ChronoUnit.DAYS))
                .limit(days)
                .map(day -> new Histogram.Bar(
                        day,
                        day.plus(1, ChronoUnit.DAYS),
                        counts.getOrDefault(
                                LocalDate.ofInstant(day, ZoneOffset.UTC).toString(), 0L)))
                .toList();
        return new Histogram(sum(counts), Duration.ofDays(1).toSeconds(), bars);
    }

    static long sum(Map<String, Long> counts) {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }
}
