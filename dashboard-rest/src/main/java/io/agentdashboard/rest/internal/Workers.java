package io.agentdashboard.rest.internal;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.Pools;
import io.agentdashboard.api.internal.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Function;

/** A source's threads: for loads in the background, and for reading several things at once. */
public final class Workers implements Executor, AutoCloseable {

    private static final int AT_ONCE = 8;

    /** Unbounded, as a task may wait for another. Each cached value has one load at most. */
    private final ThreadPoolExecutor threads;

    public Workers(String job) {
        threads = Pools.elastic(job);
    }

    @Override
    public void execute(Runnable task) {
        threads.execute(task);
    }

    /**
     * Reads each item, several at once, and gives the results in order. A read that fails becomes a caveat.
     *
     * @throws SourceException if every read fails
     */
    public <T, R> Answer<List<R>> each(List<T> items, Function<T, Answer<R>> read) {
        List<FutureTask<Answer<R>>> tasks = items.stream()
                .map(item -> new FutureTask<>(() -> read.apply(item)))
                .toList();
        // A task runs once, so each thread simply goes down the list. The caller is one of them.
        Runnable work = () -> tasks.forEach(FutureTask::run);
        for (int i = 1; i < Math.min(AT_ONCE, tasks.size()); i++) {
            threads.execute(work);
        }
        work.run();
        List<R> values = new ArrayList<>();
        List<String> caveats = new ArrayList<>();
        for (FutureTask<Answer<R>> task : tasks) {
            try {
                Answer<R> answer = result(task);
                values.add(answer.value());
                caveats.addAll(answer.caveats());
            } catch (SourceException e) {
                caveats.add(String.valueOf(e.getMessage()));
            }
        }
        if (values.isEmpty() && !caveats.isEmpty()) {
            throw new SourceException(caveats.get(0));
        }
        return new Answer<>(values, caveats);
    }

    @Override
    public void close() {
        Threads.stop(threads);
    }

    /** Waits for a task, and throws what it threw. */
    public static <R> R result(FutureTask<R> task) {
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SourceException("The read was interrupted.");
        }
    }
}
