package io.agentdashboard.eventloom.internal.search;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.Pools;
import io.agentdashboard.api.internal.Threads;
import io.agentdashboard.eventloom.internal.follow.Log;
import io.agentdashboard.eventloom.internal.follow.Logs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.store.AlreadyClosedException;
import org.jspecify.annotations.Nullable;

/** Indexes the logs' text in the background, and searches as much as is indexed. Thread-safe. */
public final class TextIndex implements AutoCloseable {

    /** One log's turn. */
    private static final int BATCH = 5000;
    /** How long a search waits for a backlog of no more than a batch, so that it finds what was just written. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    /** While there is a backlog, it becomes searchable in steps this far apart. */
    private static final Duration STEP = Duration.ofSeconds(2);

    private static final Duration RETRY = Duration.ofSeconds(10);
    private static final int SEARCHES_KEPT = 16;

    /** What can be searched: so many seqs of each generation. */
    private record Published(
            @Nullable LuceneCache cache, Map<Integer, Integer> sizes, Map<String, Map<Integer, BitSet>> answers) {

        Published(@Nullable LuceneCache cache, Map<Integer, Integer> sizes) {
            this(cache, Map.copyOf(sizes), new ConcurrentHashMap<>());
        }
    }

    private final Path parent;
    private final ThreadPoolExecutor thread = Pools.of("log-indexer", 1);
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private final AtomicLong revision = new AtomicLong();
    private volatile Collection<Log> wanted = List.of();
    private volatile Published published = new Published(null, Map.of());
    private volatile @Nullable String problem;
    private volatile long retryAt;
    private volatile @Nullable LuceneCache unreadable;

    // The indexing thread's own.
    private final Map<Integer, Integer> written = new HashMap<>();
    private volatile @Nullable LuceneCache cache;

    /** The index goes into a new folder below {@code parent}, once there is an event. */
    public TextIndex(Path parent) {
        this.parent = parent;
    }

    /** Makes the index catch up with these logs. Those that are still being verified wait, as that needs the cores. */
    public void follow(Logs logs) {
        wanted = logs.byId().values();
        synchronized (this) {
            notifyAll();
        }
        schedule();
    }

    /** Changes when more can be found, or the index fails or heals. */
    public long revision() {
        retryIfFailed();
        return revision.get();
    }

    public Optional<String> problem() {
        retryIfFailed();
        return Optional.ofNullable(problem);
    }

    public long backlog(Collection<Log> logs) {
        Map<Integer, Integer> sizes = published.sizes();
        return logs.stream()
                .mapToLong(log -> Math.max(0, log.index().size() - sizes.getOrDefault(log.generation(), 0)))
                .sum();
    }

    /** Whether a backlog is so long that a search does not wait for it. */
    public static boolean isLong(long backlog) {
        return backlog > BATCH;
    }

    /** The seqs that hold every word of a text, by their log's generation. */
    public Map<Integer, BitSet> find(String text, Collection<Log> logs) {
        Published index = caughtUp(logs);
        if (index.answers().size() > SEARCHES_KEPT) {
            index.answers().clear();
        }
        return index.answers()
                .computeIfAbsent(text, key -> search(index, searcher -> TextQuery.run(searcher, text), Map.of()));
    }

    /** The events up to a seq that best answer a question. */
    public Bm25.Ranking rank(Log log, String question, int throughSeq, int limit) {
        return search(
                caughtUp(List.of(log)),
                searcher -> Bm25.rank(searcher, log.generation(), throughSeq, question, limit),
                Bm25.Ranking.NONE);
    }

    @Override
    public void close() {
        Threads.stop(thread);
        discard();
    }

    private synchronized Published caughtUp(Collection<Log> logs) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            for (long backlog = awaited(logs);
                    problem == null && backlog > 0 && !isLong(backlog) && deadline - System.nanoTime() > 0;
                    backlog = awaited(logs)) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        problem().ifPresent(cause -> {
            throw new SourceException(cause);
        });
        return published;
    }

    /** The backlog that is being worked on. A log that has been rewritten, or is not read yet, has none. */
    private long awaited(Collection<Log> logs) {
        Set<Integer> current = wanted.stream()
                .filter(log -> log.index().chain().percentRead() == 100)
                .map(Log::generation)
                .collect(Collectors.toSet());
        return backlog(
                logs.stream().filter(log -> current.contains(log.generation())).toList());
    }

    private <T> T search(Published index, LuceneCache.Search<T> search, T ifEmpty) {
        try {
            return index.cache() == null ? ifEmpty : index.cache().search(search);
        } catch (IOException | AlreadyClosedException e) {
            unreadable = index.cache();
            schedule();
            throw new SourceException("The search index cannot be read. It is being built again.", e);
        }
    }

    private void retryIfFailed() {
        if (problem != null) {
            schedule();
        }
    }

    private void schedule() {
        if ((problem == null || System.nanoTime() - retryAt > 0) && scheduled.compareAndSet(false, true)) {
            thread.execute(this::work);
        }
    }

    private void work() {
        scheduled.set(false);
        if (cache != null && cache == unreadable) {
            announce(new Published(null, Map.of()), null);
            discard();
        }
        try {
            long lastStep = System.nanoTime();
            for (boolean more = true; more && !thread.isShutdown(); ) {
                more = indexOneBatchOfEach();
                if (!more || System.nanoTime() - lastStep > STEP.toNanos()) {
                    publish();
                    lastStep = System.nanoTime();
                }
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            discard();
            retryAt = System.nanoTime() + RETRY.toNanos();
            announce(
                    new Published(null, Map.of()),
                    "Text cannot be searched, because "
                            + (e instanceof IOException
                                    ? "its index cannot be written in " + parent + " (" + e.getMessage()
                                            + "). Make room there, or set java.io.tmpdir."
                                    : "indexing it failed with " + e.getClass().getSimpleName() + "."));
        }
    }

    /** Returns whether there may be more. */
    private boolean indexOneBatchOfEach() throws IOException {
        Collection<Log> logs = wanted;
        Set<Integer> ended = new HashSet<>(written.keySet());
        logs.forEach(log -> ended.remove(log.generation()));
        for (int generation : ended) {
            written.remove(generation);
            cache().writer().deleteDocuments(EventDocument.ofLog(generation));
        }
        boolean more = false;
        for (Log log : logs) {
            if (log.index().chain().percentRead() == 100
                    && written.getOrDefault(log.generation(), 0) < log.index().size()) {
                more |= indexBatch(log, cache());
            }
        }
        return more;
    }

    private boolean indexBatch(Log log, LuceneCache into) throws IOException {
        int from = written.getOrDefault(log.generation(), 0) + 1;
        int to = Math.min(log.index().size(), from + BATCH - 1);
        EventDocument document = new EventDocument();
        try {
            return log.read(reader -> {
                for (int seq = from; seq <= to; seq++) {
                    if (log.index().isEvent(seq)) {
                        add(into, document.fields(log.generation(), seq, reader.line(seq)));
                    }
                    written.put(log.generation(), seq);
                }
                return to < log.index().size();
            });
        } catch (UncheckedIOException ofTheIndex) {
            throw requireNonNull(ofTheIndex.getCause());
        } catch (SourceException ofTheLog) {
            // It is read again, and comes back as a new generation.
            return false;
        }
    }

    private static void add(LuceneCache cache, List<? extends IndexableField> document) {
        try {
            cache.writer().addDocument(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private LuceneCache cache() throws IOException {
        LuceneCache open = cache != null ? cache : LuceneCache.create(parent);
        cache = open;
        return open;
    }

    private void publish() throws IOException {
        if (!written.equals(published.sizes()) || problem != null) {
            cache().refresh();
            announce(new Published(cache, written), null);
        }
    }

    private synchronized void announce(Published index, @Nullable String cause) {
        published = index;
        problem = cause;
        revision.incrementAndGet();
        notifyAll();
    }

    private void discard() {
        LuceneCache open = cache;
        cache = null;
        written.clear();
        if (open != null) {
            open.close();
        }
    }
}
