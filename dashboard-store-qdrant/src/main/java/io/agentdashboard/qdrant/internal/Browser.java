package io.agentdashboard.qdrant.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.Catalogue;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryCollection;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.api.memory.VectorSource;
import io.agentdashboard.rest.internal.Recent;
import io.agentdashboard.rest.internal.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lists and counts points over all collections. Thread-safe. */
public final class Browser {

    private record Sample(Shelf shelf, Sensitivity clearance, int limit) {}

    private final Qdrant qdrant;
    private final Library library;
    private final Tallies tallies;
    private final Recent<Sample, Answer<List<VectorSource.Embedded>>> samples = new Recent<>(3, Duration.ofMinutes(1));

    public Browser(Qdrant qdrant, Library library) {
        this.qdrant = qdrant;
        this.library = library;
        this.tallies = new Tallies(qdrant, library.scans());
    }

    /** A link has the level of its ends, so only the highest clearance is told how many there are. */
    public Answer<List<MemoryCollection>> collections(Sensitivity clearance) {
        Predicate<Shelf> listed = shelf -> shelf.layout().role() != Role.LINKS || clearance == Sensitivity.RESTRICTED;
        return library.each(listed, shelf -> {
            Function<@Nullable Long, MemoryCollection> counted = count ->
                    new MemoryCollection(shelf.name(), count, shelf.layout().role() == Role.MEMORIES, shelf.describe());
            try {
                return tallies.of(shelf, MemoryFilter.upTo(clearance), Facet.COLLECTION)
                        .map(counts -> counted.apply(counts.getOrDefault(shelf.name(), 0L)));
            } catch (SourceException e) {
                return new Answer<>(counted.apply(null), List.of(String.valueOf(e.getMessage())));
            }
        });
    }

    public Answer<List<Memory>> page(Role role, MemoryFilter filter, @Nullable Position after, int limit) {
        return library.all(wanted(role, filter), shelf -> page(shelf, filter, after, limit))
                .map(all -> all.stream()
                        .sorted(Comparator.comparing(Memory::position))
                        .limit(limit)
                        .toList());
    }

    public Optional<Memory> memory(String collection, String id) {
        return library.shelf(collection)
                .flatMap(shelf -> qdrant.points(shelf.info(), List.of(id), null).values().stream()
                        .findFirst()
                        .map(shelf::read));
    }

    public Answer<Map<String, Long>> tally(Role role, MemoryFilter filter, Facet facet) {
        return library.each(wanted(role, filter), shelf -> tallies.of(shelf, filter, facet))
                .map(parts -> {
                    Map<String, Long> sums = new HashMap<>();
                    parts.forEach(part -> part.forEach((value, count) -> sums.merge(value, count, Long::sum)));
                    return sums;
                });
    }

    public Answer<List<VectorSource.Embedded>> vectors(String collection, Sensitivity clearance, int limit) {
        return library.shelf(collection)
                .map(shelf -> samples.get(new Sample(shelf, clearance, limit), () -> sample(shelf, clearance, limit)))
                .orElse(Answer.of(List.of()));
    }

    private Answer<List<VectorSource.Embedded>> sample(Shelf shelf, Sensitivity clearance, int limit) {
        CollectionInfo.Vector vector = shelf.vector();
        if (vector == null) {
            return Answer.of(List.of());
        }
        return page(shelf, MemoryFilter.upTo(clearance), null, limit).map(memories -> {
            List<VectorSource.Embedded> sample = new ArrayList<>();
            // A few at a time, as a vector in JSON takes ten times its own room.
            for (int from = 0; from < memories.size(); from += 100) {
                List<Memory> some = memories.subList(from, Math.min(memories.size(), from + 100));
                Map<String, JsonNode> points = qdrant.points(
                        shelf.info(), some.stream().map(Memory::id).toList(), vector);
                for (Memory memory : some) {
                    JsonNode stored = points.getOrDefault(memory.id(), MissingNode.getInstance())
                            .path("vector");
                    float[] values = Values.vector(stored.isObject() ? stored.path(vector.name()) : stored);
                    if (values.length == vector.size()) {
                        sample.add(new VectorSource.Embedded(memory, values));
                    }
                }
            }
            return List.copyOf(sample);
        });
    }

    private Answer<List<Memory>> page(Shelf shelf, MemoryFilter filter, @Nullable Position after, int limit) {
        Optional<ServerFilter> server =
                ServerFilter.indexed(shelf, filter).filter(found -> shelf.isIndexed(Field.TIME));
        try {
            if (server.isPresent()) {
                return Answer.of(new IndexedPage(qdrant, shelf, filter, server.get(), limit).after(after));
            }
        } catch (Refused e) {
            // Strict mode allows a scan, which has no filter.
        }
        return library.scans().of(shelf).map(scan -> fromScan(shelf, scan.catalogue(), filter, after, limit));
    }

    /** The scan only says which points to fetch. One may have gone since, or have become more sensitive. */
    private List<Memory> fromScan(
            Shelf shelf, Catalogue catalogue, MemoryFilter filter, @Nullable Position after, int limit) {
        List<Memory> page = new ArrayList<>();
        List<Memory> outlines = catalogue.page(filter, after, limit);
        while (!outlines.isEmpty()) {
            Map<String, JsonNode> points = qdrant.points(
                    shelf.info(), outlines.stream().map(Memory::id).toList(), null);
            for (Memory outline : outlines) {
                Optional.ofNullable(points.get(outline.id()))
                        .map(point -> shelf.layout().read(shelf.name(), point, outline.createdAt()))
                        .filter(filter::matches)
                        .ifPresent(page::add);
            }
            outlines = page.size() >= limit
                    ? List.of()
                    : catalogue.page(filter, outlines.get(outlines.size() - 1).position(), limit);
        }
        return page.subList(0, Math.min(limit, page.size()));
    }

    private static Predicate<Shelf> wanted(Role role, MemoryFilter filter) {
        return shelf -> shelf.layout().role() == role
                && !filter.levels().isEmpty()
                && (filter.collection() == null || filter.collection().equals(shelf.name()));
    }
}
