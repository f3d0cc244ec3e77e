package io.agentdashboard.core.internal.find;

import io.agentdashboard.api.Sensitivity;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Searches that go on after a request, so that the next one finds a slow source's answer waiting. Thread-safe. */
final class Searches {

    private static final Duration KEPT = Duration.ofSeconds(15);
    private static final int MAX_KEPT = 500;

    /** Typing starts a search for each pause, and a slow source must not gather them. */
    private static final int AT_ONCE = 2;

    record Key(Finder<?> finder, String source, String text, Sensitivity clearance) {}

    private static final class Search {

        final CompletableFuture<List<Hit>> hits = new CompletableFuture<>();
        volatile long ended;

        boolean isOld() {
            return hits.isDone()
                    && System.nanoTime() - ended > (hits.isCompletedExceptionally() ? 2_000_000_000L : KEPT.toNanos());
        }
    }

    private final Map<Key, Search> searches = new HashMap<>();

    /** Empty if the source is too busy with others to start this one. */
    synchronized Optional<CompletableFuture<List<Hit>>> start(Key key, Executor executor, Supplier<List<Hit>> work) {
        boolean full = searches.size() > MAX_KEPT;
        searches.values().removeIf(search -> search.isOld() || (full && search.hits.isDone()));
        Search known = searches.get(key);
        if (known != null) {
            return Optional.of(known.hits);
        }
        long running = searches.entrySet().stream()
                .filter(entry -> entry.getKey().finder.equals(key.finder)
                        && entry.getKey().source.equals(key.source)
                        && !entry.getValue().hits.isDone())
                .count();
        if (running >= AT_ONCE) {
            return Optional.empty();
        }
        Search search = new Search();
        searches.put(key, search);
        executor.execute(() -> {
            try {
                List<Hit> hits = work.get();
                search.ended = System.nanoTime();
                search.hits.complete(hits);
            } catch (RuntimeException | LinkageError e) {
                search.ended = System.nanoTime();
                search.hits.completeExceptionally(e);
            }
        });
        return Optional.of(search.hits);
    }
}
