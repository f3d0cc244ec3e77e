package io.agentdashboard.core.internal.watch;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.core.internal.common.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Polls each source's revision while somebody is looking. Sources are polled apart, so none can stall another. */
public final class ChangeWatcher implements AutoCloseable {

    private final List<DataSource> sources;
    private final Runnable onChange;
    private final ScheduledThreadPoolExecutor threads;
    private final List<Future<?>> polls = new ArrayList<>();

    public ChangeWatcher(List<DataSource> sources, Runnable onChange) {
        this.sources = sources;
        this.onChange = onChange;
        this.threads = new ScheduledThreadPoolExecutor(Math.max(1, sources.size()), Threads.named("watcher"));
        threads.setRemoveOnCancelPolicy(true);
    }

    /** Starts polling, unless it has started. Each first poll counts as a change, to cover the time before it. */
    public synchronized void start() {
        if (polls.isEmpty() && !threads.isShutdown()) {
            for (DataSource source : sources) {
                long pause = Math.max(10, source.pollInterval().toMillis());
                polls.add(threads.scheduleWithFixedDelay(new Poll(source), 0, pause, TimeUnit.MILLISECONDS));
            }
        }
    }

    public synchronized void stop() {
        polls.forEach(poll -> poll.cancel(false));
        polls.clear();
    }

    @Override
    public void close() {
        Threads.stop(threads);
    }

    private final class Poll implements Runnable {
        private final DataSource source;
        private @Nullable Object last;

        Poll(DataSource source) {
            this.source = source;
        }

        @Override
        public void run() {
            Object seen;
            try {
                seen = source.revision();
            } catch (RuntimeException | LinkageError e) {
                // Beginning to fail, and healing, are changes too.
                seen = Failures.explain("Source '" + source.id() + "'", e);
            }
            if (!seen.equals(last)) {
                last = seen;
                onChange.run();
            }
        }
    }
}
