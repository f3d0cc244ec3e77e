package io.agentdashboard.rest.internal;

import io.agentdashboard.api.SourceException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is loaded in the background, and only while somebody asks for it. Readers share a load, and wait for it
 * only as long as is worth their while, so a service that hangs holds nobody up twice. Thread-safe.
 */
public final class Cached<T> {

    /** How long a reader waits for a load that was quick the last time. */
    private static final Duration BRIEF = Duration.ofMillis(250);

    private static final Duration QUICK = Duration.ofSeconds(1);
    private static final Duration RETRY = Duration.ofSeconds(1);

    /** A value that is this much overdue is worth no more than none. */
    private static final Duration OVERDUE = Duration.ofSeconds(45);

    /** A slow load is followed by a rest this many times as long, to spare the service. */
    private static final int REST = 8;

    private record Result<T>(@Nullable T value, @Nullable RuntimeException failure, long finished, Duration took) {

        Duration age() {
            return Duration.ofNanos(System.nanoTime() - finished);
        }

        Duration lifetime(Duration maxAge) {
            if (failure != null) {
                return RETRY.plus(took);
            }
            return took.compareTo(QUICK) < 0 ? maxAge : Collections.max(List.of(maxAge, took.multipliedBy(REST)));
        }
    }

    private final Executor executor;
    private final Supplier<T> load;
    private final Runnable onChange;
    private @Nullable Result<T> last;
    private boolean loading;
    private long started;

    /** {@code onChange} runs when a load ends otherwise than the one before. */
    public Cached(Executor executor, Supplier<T> load, Runnable onChange) {
        this.executor = executor;
        this.load = load;
        this.onChange = onChange;
    }

    /**
     * The latest value, which is loaded anew if it is too old. Empty while the first load runs.
     *
     * @param patience how long after its start a load is waited for, if there is nothing recent to give instead
     * @throws RuntimeException what the latest load threw
     */
    public synchronized Optional<T> get(Duration maxAge, Duration patience) {
        if (!loading && (last == null || last.age().compareTo(last.lifetime(maxAge)) >= 0)) {
            loading = true;
            started = System.nanoTime();
            executor.execute(this::run);
        }
        long deadline = started + worthWaiting(maxAge, patience).toNanos();
        try {
            while (loading && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (last != null && last.failure != null) {
            throw last.failure;
        }
        return Optional.ofNullable(last == null ? null : last.value);
    }

    /** How long ago the latest load ended. */
    public synchronized Duration age() {
        return last == null ? Duration.ZERO : last.age();
    }

    private Duration worthWaiting(Duration maxAge, Duration patience) {
        if (last == null
                || (last.failure == null
                        && last.age().compareTo(last.lifetime(maxAge).plus(OVERDUE)) > 0)) {
            return patience;
        }
        return last.took.compareTo(QUICK) < 0 ? Collections.min(List.of(BRIEF, patience)) : Duration.ZERO;
    }

    private void run() {
        T value = null;
        RuntimeException failure = null;
        try {
            value = load.get();
        } catch (RuntimeException e) {
            failure = e;
        } catch (OutOfMemoryError e) {
            failure = new SourceException("The dashboard ran out of memory while reading. Give it a larger heap.");
        }
        finish(value, failure);
    }

    private synchronized void finish(@Nullable T value, @Nullable RuntimeException failure) {
        Result<T> before = last;
        boolean same = before != null
                && Objects.equals(before.value, value)
                && String.valueOf(before.failure).equals(String.valueOf(failure));
        long now = System.nanoTime();
        // An equal value is not replaced, so that what was derived from it stays good.
        last = new Result<>(
                same && before != null ? before.value : value, failure, now, Duration.ofNanos(now - started));
        loading = false;
        if (!same) {
            onChange.run();
        }
        notifyAll();
    }
}
