package io.agentdashboard.duckdb.internal.snapshot;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.Pools;
import io.agentdashboard.api.internal.Threads;
import io.agentdashboard.duckdb.internal.sql.Database;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides which snapshot readers get. Each look at it checks the file and, on a change, starts a copy in the
 * background; nothing happens between looks. Thread-safe.
 */
public final class SnapshotFollower implements SnapshotSupply {

    /** Readers who come more often than this are at most one copy behind, and do not wait for the next. */
    private static final Duration RECENT_LOOK = Duration.ofSeconds(1);

    /** How long a reader waits for a copy, and how far behind the data may fall before it is called stale. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private static final Duration RETRY_PAUSE = Duration.ofSeconds(2);
    private static final int TRIES = 4;

    private final Path path;
    private final Path temporaryFolder;
    private final WatchedFile file;
    private final SnapshotCopier copier;
    private final Consumer<Database> validator;
    private final ThreadPoolExecutor background = Pools.of("snapshot", 1);

    // All below are guarded by this.
    private @Nullable Snapshot current;
    private Instant currentAt = Instant.EPOCH;
    private WatchedFile.@Nullable Version handled;
    private @Nullable String problem;
    private @Nullable Instant behindSince;
    private Instant lastLook = Instant.EPOCH;
    private Instant retryAt = Instant.EPOCH;
    private long generation;
    private boolean copying;

    /** The copy under way is the first after a rest, so the current snapshot may be of any age. */
    private boolean catchingUp;

    private boolean closed;

    /** The validator throws {@link UnusableFileException} for a database of the wrong kind. */
    public SnapshotFollower(Path path, Path temporaryFolder, Consumer<Database> validator) {
        this.path = path;
        this.temporaryFolder = temporaryFolder;
        this.file = new WatchedFile(path);
        this.copier = new SnapshotCopier(file, temporaryFolder);
        this.validator = validator;
    }

    @Override
    public synchronized long revision() {
        look();
        return revisionOf(health());
    }

    @Override
    public synchronized Lease acquire() {
        look();
        if (catchingUp || current == null) {
            awaitCopy();
        }
        Health health = health();
        if (current == null) {
            return new Lease(null, health, revisionOf(health), () -> {});
        }
        current.retain();
        return new Lease(current.database(), health, revisionOf(health), current::release);
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            drop("The source is closed.");
        }
        Threads.stop(background);
        copier.close();
    }

    private void look() {
        Instant now = Instant.now();
        boolean rested = lastLook.plus(RECENT_LOOK).isBefore(now);
        lastLook = now;
        if (closed || copying || now.isBefore(retryAt)) {
            return;
        }
        try {
            if (file.version().equals(handled)) {
                currentAt = problem == null ? now : currentAt;
                behindSince = null;
                return;
            }
            behindSince = requireNonNullElse(behindSince, now);
            copying = true;
            catchingUp = rested;
            background.execute(this::refresh);
        } catch (IOException | SourceException e) {
            fail(e, null);
        }
    }

    private void awaitCopy() {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            while (copying && System.nanoTime() < deadline) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        lastLook = Instant.now();
        catchingUp = false;
    }

    private void refresh() {
        try {
            int tries = 1;
            while (!tryRefresh(tries == TRIES) && tries < TRIES) {
                tries++;
            }
        } finally {
            synchronized (this) {
                copying = false;
                catchingUp = false;
                notifyAll();
            }
        }
    }

    /** Returns false if the writer got in the way. */
    private boolean tryRefresh(boolean lastTry) {
        Instant startedAt = Instant.now();
        WatchedFile.Version version = null;
        try {
            version = file.version();
            Optional<SnapshotCopier.Copy> copy = copier.copy(version);
            if (copy.isPresent()) {
                Snapshot replaced = publish(open(copy.get(), version.lastWrite()), version, startedAt);
                if (replaced != null) {
                    replaced.release();
                }
            }
            return copy.isPresent();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            copier.forgetMainFile();
            // A copy of a moving file may be at fault itself: blame the file only if it stood still.
            if (!lastTry && version != null && hasMovedOn(version)) {
                return false;
            }
            fail(e, version);
            return true;
        }
    }

    private Snapshot open(SnapshotCopier.Copy copy, Instant lastWrite) {
        Snapshot snapshot = new Snapshot(path, copy, lastWrite);
        try {
            validator.accept(snapshot.database());
            current().ifPresent(snapshot::succeed);
            return snapshot;
        } catch (RuntimeException | OutOfMemoryError e) {
            snapshot.release();
            throw e;
        }
    }

    private synchronized Optional<Snapshot> current() {
        return Optional.ofNullable(current);
    }

    private boolean hasMovedOn(WatchedFile.Version version) {
        try {
            return !file.version().equals(version);
        } catch (IOException | SourceException e) {
            return true;
        }
    }

    /** Returns the snapshot to release, which takes too long to do under the lock. */
    private synchronized @Nullable Snapshot publish(Snapshot snapshot, WatchedFile.Version version, Instant copiedAt) {
        if (closed) {
            return snapshot;
        }
        Snapshot replaced = current;
        current = snapshot;
        handled = version;
        currentAt = copiedAt;
        problem = null;
        behindSince = null;
        generation++;
        return replaced;
    }

    private synchronized void fail(Throwable failure, WatchedFile.@Nullable Version version) {
        behindSince = null;
        if (closed) {
            return;
        }
        if (failure instanceof SourceException) {
            // The same bytes would fail the same way, so wait for different ones.
            handled = version;
            problem = failure.getMessage();
        } else {
            handled = null;
            retryAt = Instant.now().plus(RETRY_PAUSE);
            problem = failure instanceof OutOfMemoryError
                    ? "The heap ran out while " + path + " was being read. Raise it with -Xmx."
                    : "Could not copy " + path + " to " + temporaryFolder + " (" + describe(failure)
                            + "). Check that the file is readable, and that the folder is writable and"
                            + " has room for it.";
        }
        if (failure instanceof UnusableFileException) {
            drop(String.valueOf(problem));
        }
    }

    private static String describe(Throwable failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof NoSuchFileException ? "no such folder" : String.valueOf(failure.getMessage());
    }

    private void drop(String reason) {
        problem = reason;
        if (current != null) {
            current.release();
            current = null;
        }
    }

    private Health health() {
        if (current == null) {
            return problem == null
                    ? Health.loading("Copying " + path + " for the first time.")
                    : Health.unavailable(problem);
        }
        if (problem != null) {
            return Health.degraded(problem, currentAt);
        }
        if (behindSince != null && behindSince.plus(PATIENCE).isBefore(Instant.now())) {
            return Health.degraded("The database has changed, and copying it is taking a while.", currentAt);
        }
        String damage = current.damage();
        return damage == null ? Health.ok("Reading a private copy of " + path) : Health.degraded(damage, null);
    }

    private long revisionOf(Health health) {
        return generation << 32 | Integer.toUnsignedLong(health.hashCode());
    }
}
