package io.agentdashboard.qdrant.internal;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.Catalogue;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.rest.internal.Cached;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One scan of each collection, made when it is first needed and renewed while it is. Thread-safe. */
final class Scans {

    private static final Duration LIFETIME = Duration.ofSeconds(30);
    private static final Duration OLD = Duration.ofSeconds(90);

    /** The outlines of a collection's points, as it was when it had {@code of}'s count. */
    record Scan(Shelf of, Catalogue catalogue, List<StoredLink> links, List<String> caveats) {}

    private final Qdrant qdrant;
    private final int limit;
    private final Executor executor;
    private final Runnable onChange;
    private final Map<String, Cached<Scan>> scans = new ConcurrentHashMap<>();
    private volatile Map<String, Shelf> shelves = Map.of();

    Scans(Qdrant qdrant, int limit, Executor executor, Runnable onChange) {
        this.qdrant = qdrant;
        this.limit = limit;
        this.executor = executor;
        this.onChange = onChange;
    }

    void follow(List<Shelf> discovered) {
        shelves = discovered.stream().collect(Collectors.toUnmodifiableMap(Shelf::name, Function.identity()));
        scans.keySet().retainAll(shelves.keySet());
    }

    Answer<Scan> of(Shelf shelf) {
        Cached<Scan> cached = scans.computeIfAbsent(
                shelf.name(), name -> new Cached<>(executor, () -> scan(shelves.getOrDefault(name, shelf)), onChange));
        Duration patience = qdrant.timeout().multipliedBy(3).dividedBy(4);
        Scan scan = cached.get(LIFETIME, patience)
                .flatMap(found -> found.of.equals(shelf) ? Optional.of(found) : cached.get(Duration.ZERO, patience))
                .orElseThrow(() -> new SourceException(
                        "The collection " + shelf.name() + " is being read for the first time, which takes a moment."));
        return new Answer<>(scan, scan.caveats)
                .with(
                        cached.age().compareTo(OLD) > 0
                                ? List.of("What is shown of " + shelf.name() + " was read "
                                        + Math.max(2, cached.age().toMinutes()) + " minutes ago.")
                                : List.of());
    }

    /**
     * How many of a collection's points a scan reads. What small collections leave of their share goes to the others.
     */
    long share(Shelf shelf) {
        List<Long> others = shelves.values().stream()
                .filter(other -> !other.name().equals(shelf.name()))
                .map(other -> other.info().points())
                .sorted()
                .toList();
        long left = limit;
        int waiting = others.size() + 1;
        for (long points : others) {
            if (points <= left / waiting) {
                left -= points;
                waiting--;
            }
        }
        return Math.max(1, left / waiting);
    }

    private Scan scan(Shelf shelf) {
        long share = share(shelf);
        List<String> keys = Stream.concat(
                        shelf.layout().keys().values().stream().flatMap(List::stream),
                        shelf.layout().role() == Role.MEMORIES ? Stream.empty() : StoredLink.KEYS.stream())
                .toList();
        List<Memory> memories = new ArrayList<>();
        List<StoredLink> links = new ArrayList<>();
        Map<String, String> pool = new HashMap<>();
        List<String> caveats = new ArrayList<>();
        try {
            boolean whole = qdrant.scan(shelf.info(), Map.of("with_payload", keys), Integer.MAX_VALUE, point -> {
                if (memories.size() >= share) {
                    return false;
                }
                links.addAll(StoredLink.in(shelf, point));
                return memories.add(shelf.layout().outline(shelf.name(), point, pool));
            });
            if (!whole) {
                caveats.add(String.format(
                        Locale.ROOT,
                        "Partial: only the first %,d points of %s, by id, were read."
                                + " Raise the scan limit, or index the fields that are filtered and sorted by.",
                        share,
                        shelf.name()));
            }
        } catch (SourceException e) {
            // Starting again would only use up a rate limit again.
            if (memories.isEmpty()) {
                throw e;
            }
            caveats.add("Partial: " + shelf.name() + " was not read to its end. " + e.getMessage());
        }
        return new Scan(shelf, new Catalogue(memories), links, caveats);
    }
}
