package io.agentdashboard.core.internal.guard;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.Threads;
import io.agentdashboard.core.internal.common.Failures;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one plug-in's calls on threads of their own, and stops waiting after a time. While a call is overdue, the same
 * operation fails at once, apart from an occasional short probe; so a plug-in that hangs costs pages its timeout once,
 * and is back as soon as it answers. Thread-safe.
 */
public final class Guard implements AutoCloseable {

    /** A probe that ignores interruption costs a thread for good, so each waits longer than the last, up to this. */
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

    /** Once one operation hangs, the others probably will. They get this fraction of the timeout. */
    private static final int SUSPICION = 5;

    private final String culprit;
    private final Duration timeout;
    private final ThreadPoolExecutor threads = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 10, TimeUnit.SECONDS, new SynchronousQueue<>(), Threads.named("read"));

    /** The latest overdue call of each operation. Guarded by this. */
    private final Map<String, Call<?>> overdue = new HashMap<>();

    /** The culprit is how messages name the plug-in. */
    public Guard(String culprit, Duration timeout) {
        this.culprit = culprit;
        this.timeout = timeout;
    }

    /**
     * Returns what the work returns, and throws what it throws.
     *
     * @param discard disposes of a result that came too late
     * @throws SourceException if there is no answer in time
     */
    public <T> @Nullable T call(String operation, Callable<@Nullable T> work, Consumer<T> discard) {
        return call(operation, Duration.ZERO, work, discard);
    }

    /** The same, for work that may take so much longer. */
    public <T> @Nullable T call(String operation, Duration extra, Callable<@Nullable T> work, Consumer<T> discard) {
        Call<T> call = new Call<>(operation, work, discard);
        return run(call, admit(call).plus(extra));
    }

    /** Like {@link #call}, for clean-up: the work is started whatever else is overdue. */
    public void release(Runnable work) {
        run(new Call<>("release", Executors.callable(work), late -> {}), timeout);
    }

    private <T> @Nullable T run(Call<T> call, Duration patience) {
        try {
            call.thread = threads.submit(call);
            try {
                return call.result.get(patience.toNanos(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException | InterruptedException e) {
                if (e instanceof InterruptedException) {
                    Thread.currentThread().interrupt();
                }
                if (abandon(call)) {
                    throw notAnswering();
                }
                return call.result.get();
            }
        } catch (ExecutionException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw cause instanceof RuntimeException thrown
                    ? thrown
                    : new SourceException(Failures.explain(culprit, cause));
        } catch (InterruptedException | RejectedExecutionException e) {
            throw new SourceException("The dashboard is shutting down.");
        }
    }

    @Override
    public void close() {
        Threads.stop(threads);
    }

    private synchronized Duration admit(Call<?> call) {
        Call<?> earlier = overdue.get(call.operation);
        if (earlier != null) {
            call.probes = earlier.probes + 1;
            Duration pause = Collections.min(List.of(timeout.multipliedBy(3L * call.probes), LONGEST_PAUSE));
            if (earlier.started.plus(pause).isAfter(call.started)) {
                throw notAnswering();
            }
            earlier.interrupt();
            // The probe stands in for the earlier call, so that no other probe starts beside it.
            overdue.put(call.operation, call);
        }
        return overdue.isEmpty() ? timeout : timeout.dividedBy(SUSPICION);
    }

    /** False if the answer came after all. */
    private synchronized boolean abandon(Call<?> call) {
        if (!call.result.cancel(false)) {
            return false;
        }
        overdue.putIfAbsent(call.operation, call);
        return true;
    }

    /** False if nobody is waiting any more. */
    private synchronized boolean finish(Call<?> call, BooleanSupplier deliver) {
        overdue.remove(call.operation, call);
        return deliver.getAsBoolean();
    }

    private SourceException notAnswering() {
        return new SourceException(culprit + " is not answering. It is left out until it does.");
    }

    private final class Call<T> implements Runnable {
        final String operation;
        final Instant started = Instant.now();
        final CompletableFuture<@Nullable T> result = new CompletableFuture<>();
        int probes;
        volatile @Nullable Future<?> thread;
        private final Callable<@Nullable T> work;
        private final Consumer<T> discard;

        Call(String operation, Callable<@Nullable T> work, Consumer<T> discard) {
            this.operation = operation;
            this.work = work;
            this.discard = discard;
        }

        @Override
        public void run() {
            T value;
            try {
                value = work.call();
            } catch (Throwable failure) {
                finish(this, () -> result.completeExceptionally(failure));
                return;
            }
            if (!finish(this, () -> result.complete(value)) && value != null) {
                discard.accept(value);
            }
        }

        void interrupt() {
            Future<?> running = thread;
            if (running != null) {
                running.cancel(true);
            }
        }
    }
}
