package io.agentdashboard.eventloom.internal.follow;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.internal.Pools;
import io.agentdashboard.api.internal.Threads;
import io.agentdashboard.api.log.SkippedFile;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the logs at a path. It looks only when it is asked, so it costs nothing while nobody watches. Appends are
 * read on the asker's thread; larger work goes on in the background, a slice of each log in turn. Thread-safe.
 */
public final class LogFolder implements AutoCloseable {

    static final long SLICE = 16 << 20;

    /** How long one look may spend reading before it leaves the rest to the background. */
    private static final Duration QUICK = Duration.ofMillis(300);
    /** A folder of many logs is looked at less often: the pause is this multiple of what its listing takes. */
    private static final int REST = 5;

    private static final int MANY_LOGS = 50;
    /** After so long without a look, the next one may be the only one, as a script's is. So it waits for an audit. */
    private static final Duration UNWATCHED = Duration.ofSeconds(2);

    private static final int REMOVALS_KEPT = 100;

    private final Path path;
    private final Consumer<Logs> onChange;
    private final ThreadPoolExecutor workers =
            Pools.of("log-parser", Runtime.getRuntime().availableProcessors());
    private final ThreadPoolExecutor reader = Pools.of("log-reader", 1);
    private final ThreadPoolExecutor auditor = Pools.of("log-auditor", 1);
    private final Set<FollowedLog> inBackground = ConcurrentHashMap.newKeySet();
    private final Map<Path, FollowedLog> followed = new HashMap<>();
    /** By id, what to say of a log if its name comes back. */
    private final Map<String, String> removed = new LinkedHashMap<>();

    private Listing listing = new Listing(List.of(), List.of());
    private @Nullable IOException problem;
    private long lastLook = System.nanoTime();
    private long nextLook = System.nanoTime();
    private Logs logs = new Logs(new TreeMap<>(), List.of(), List.of(), false, null, 0);

    public LogFolder(Path path, Consumer<Logs> onChange) {
        this.path = path;
        this.onChange = onChange;
    }

    /** Begins to read, without waiting. */
    public void start() {
        reader.execute(this::look);
    }

    /** The logs as they are now, or as far as they have been read. */
    public synchronized Logs look() {
        long start = System.nanoTime();
        if (start - nextLook >= 0 && !reader.isShutdown()) {
            list();
            long listed = System.nanoTime();
            boolean watched = start - lastLook < UNWATCHED.toNanos();
            followed.values().forEach(log -> keepUp(log, System.nanoTime() - start < QUICK.toNanos(), watched));
            lastLook = System.nanoTime();
            nextLook = System.nanoTime() + (followed.size() > MANY_LOGS ? REST * (listed - start) : 0);
        }
        return publish();
    }

    @Override
    public void close() {
        Stream.of(reader, auditor, workers).forEach(Threads::stop);
    }

    private void list() {
        try {
            listing = Listing.of(path);
            problem = null;
        } catch (IOException e) {
            listing = new Listing(List.of(), List.of());
            problem = e;
        }
        Set<Path> gone = new HashSet<>(followed.keySet());
        listing.files().forEach(gone::remove);
        for (Path file : gone) {
            Log last = requireNonNull(followed.remove(file)).outcome().log();
            if (last != null
                    && last.index().lastEventSeq() > 0
                    && (problem == null || problem instanceof NoSuchFileException)) {
                removed.put(last.id(), FollowedLog.note(last, "was removed"));
            }
        }
        if (removed.size() > REMOVALS_KEPT) {
            removed.keySet()
                    .retainAll(removed.keySet().stream()
                            .skip(removed.size() - REMOVALS_KEPT)
                            .toList());
        }
        listing.files()
                .forEach(file -> followed.computeIfAbsent(
                        file,
                        key -> new FollowedLog(
                                file,
                                workers,
                                Stream.ofNullable(removed.remove(Listing.idOf(file)))
                                        .toList())));
    }

    private void keepUp(FollowedLog log, boolean hasTime, boolean watched) {
        if (inBackground.contains(log)) {
            return;
        }
        if (log.advanceIfQuick(hasTime)) {
            inBackground.add(log);
            reader.execute(() -> readSlice(log));
        } else if (log.claimAudit()) {
            if (watched || !hasTime) {
                auditor.execute(log::audit);
            } else {
                log.audit();
                keepUp(log, true, true);
            }
        }
    }

    private void readSlice(FollowedLog log) {
        if (log.advance(SLICE)) {
            reader.execute(() -> readSlice(log));
        } else {
            inBackground.remove(log);
            if (inBackground.isEmpty()) {
                publish();
            }
        }
    }

    private synchronized Logs publish() {
        NavigableMap<String, Log> byId = new TreeMap<>();
        List<SkippedFile> skipped = new ArrayList<>(listing.skipped());
        for (FollowedLog file : followed.values()) {
            FollowedLog.Outcome outcome = file.outcome();
            if (outcome.log() != null) {
                byId.put(outcome.log().id(), outcome.log());
            } else {
                skipped.add(requireNonNull(outcome.skipped()));
            }
        }
        skipped.sort(Comparator.comparing(SkippedFile::path));
        boolean exists = !(problem instanceof NoSuchFileException);
        String cause = exists && problem != null ? Problems.explain(problem) : null;
        if (!new Logs(byId, skipped, List.copyOf(removed.keySet()), exists, cause, logs.revision()).equals(logs)) {
            logs = new Logs(byId, skipped, List.copyOf(removed.keySet()), exists, cause, logs.revision() + 1);
            onChange.accept(logs);
        }
        return logs;
    }
}
