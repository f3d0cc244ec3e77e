package io.agentdashboard.qdrant.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.rest.internal.Probe;
import io.agentdashboard.rest.internal.Workers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The collections, as they were last discovered, and their scans. Thread-safe. */
public final class Library {

    private static final Duration INTERVAL = Duration.ofSeconds(2);
    private static final Duration LAYOUT_LIFETIME = Duration.ofMinutes(1);
    private static final int SAMPLE = 20;

    private record Sampled(Layout layout, CollectionInfo info, long nanos) {

        /** A small collection's layout may show only with its next point. */
        boolean holdsFor(CollectionInfo now) {
            return System.nanoTime() - nanos < LAYOUT_LIFETIME.toNanos()
                    && info.vectors().equals(now.vectors())
                    && info.indexes().equals(now.indexes())
                    && (info.points() == now.points() || Math.min(info.points(), now.points()) >= SAMPLE);
        }
    }

    private final Qdrant qdrant;
    private final Overrides overrides;
    private final Workers workers;
    private final AtomicLong changes = new AtomicLong();
    private final Map<String, Sampled> layouts = new ConcurrentHashMap<>();
    private final Scans scans;
    private final Probe<Answer<List<Shelf>>> shelves;

    public Library(Qdrant qdrant, Overrides overrides, int scanLimit, Workers workers) {
        this.qdrant = qdrant;
        this.overrides = overrides;
        this.workers = workers;
        this.scans = new Scans(qdrant, scanLimit, workers, changes::incrementAndGet);
        this.shelves = new Probe<>(qdrant.remote(), INTERVAL, workers, this::discover, changes::incrementAndGet);
        shelves.start();
    }

    public long revision() {
        health();
        return changes.get();
    }

    public Health health() {
        return shelves.health(found -> {
            int count = found.value().size();
            return found.caveats().isEmpty()
                    ? Health.ok("Reading " + count + (count == 1 ? " collection." : " collections."))
                    : Health.degraded(String.join(" ", found.caveats()), null);
        });
    }

    Scans scans() {
        return scans;
    }

    Answer<List<Shelf>> shelves() {
        return shelves.require(qdrant.timeout().plusMillis(200));
    }

    /** A collection of memories. */
    Optional<Shelf> shelf(String name) {
        Answer<List<Shelf>> all = shelves();
        if (!all.caveats().isEmpty()
                && all.value().stream().noneMatch(shelf -> shelf.name().equals(name))) {
            throw new SourceException(all.caveats().get(0));
        }
        return all.value().stream()
                .filter(shelf -> shelf.name().equals(name) && shelf.layout().role() == Role.MEMORIES)
                .findFirst();
    }

    /** Reads some collections at once. One that fails becomes a caveat, unless all do. */
    <R> Answer<List<R>> each(Predicate<Shelf> wanted, Function<Shelf, Answer<R>> read) {
        Answer<List<Shelf>> all = shelves();
        return workers.each(all.value().stream().filter(wanted).toList(), read).with(all.caveats());
    }

    /** The same, where each gives a list. */
    <R> Answer<List<R>> all(Predicate<Shelf> wanted, Function<Shelf, Answer<List<R>>> read) {
        return each(wanted, read)
                .map(lists -> lists.stream().flatMap(List::stream).toList());
    }

    private Answer<List<Shelf>> discover() {
        List<String> names = qdrant.collectionNames().stream()
                .filter(name -> Layout.detect(name, List.of(), overrides).role() != Role.SKIP)
                .toList();
        layouts.keySet().retainAll(names);
        Answer<List<Shelf>> found = workers.each(names, name -> {
            CollectionInfo info = qdrant.info(name);
            return Answer.of(Shelf.of(info, layout(info), overrides));
        });
        scans.follow(found.value());
        return found;
    }

    private Layout layout(CollectionInfo info) {
        Sampled known = layouts.get(info.name());
        if (known != null && known.holdsFor(info)) {
            return known.layout;
        }
        List<JsonNode> payloads = new ArrayList<>();
        try {
            payloads.addAll(sample(info, Map.of()));
            payloads.addAll(strays(Shelf.of(info, Layout.detect(info.name(), payloads, overrides), overrides)));
        } catch (SourceException e) {
            if (known == null) {
                throw e;
            }
            return known.layout;
        }
        Layout layout = Layout.detect(info.name(), payloads, overrides);
        layouts.put(info.name(), new Sampled(layout, info, System.nanoTime()));
        return layout;
    }

    /** Points that an index on time or on sensitivity misses, which may keep that under another key. */
    private List<JsonNode> strays(Shelf shelf) {
        try {
            return Stream.of(Field.TIME, Field.SENSITIVITY)
                    .filter(shelf::isIndexed)
                    .flatMap(field -> shelf.key(field).stream())
                    .flatMap(key -> sample(shelf.info(), Map.of("must", List.of(ServerFilter.isEmpty(key)))).stream())
                    .toList();
        } catch (Refused e) {
            return List.of();
        }
    }

    private List<JsonNode> sample(CollectionInfo info, Map<String, Object> filter) {
        List<JsonNode> payloads = new ArrayList<>();
        qdrant.scan(
                info,
                Map.of("filter", filter, "with_payload", true),
                SAMPLE,
                point -> payloads.add(point.path("payload")) && payloads.size() < SAMPLE);
        return payloads;
    }
}
