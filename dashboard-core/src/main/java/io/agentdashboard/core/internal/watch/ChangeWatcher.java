package io.agentdashboard.core.internal.watch;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.internal.Threads;
import io.agentdashboard.core.internal.common.Failures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Polls each source's revision while somebody is looking. Sources are polled apart, so none can stall another. */
public final class ChangeWatcher implements AutoCloseable {

    /** Each poll wakes two threads, which is most of what an idle dashboard costs. So a quiet source gets fewer. */
    private static final Duration QUIET_AFTER = Duration.ofSeconds(10);

    private static final long QUIET_PAUSE_MILLIS = 250;

    private final List<DataSource> sources;
    private final Runnable onChange;
    private final ScheduledThreadPoolExecutor threads;
    private final List<Poll> polls = new ArrayList<>();

    public ChangeWatcher(List<DataSource> sources, Runnable onChange) {
        this.sources = sources;
        this.onChange = onChange;
        this.threads = new ScheduledThreadPoolExecutor(
                Math.max(1, sources.size()), Threads.named("watcher"), new ThreadPoolExecutor.DiscardPolicy());
    }

    /** Starts polling, unless it has started. Each first poll counts as a change, to cover the time before it. */
    public synchronized void start() {
        if (polls.isEmpty() && !threads.isShutdown()) {
            for (DataSource source : sources) {
                Poll poll = new Poll(source);
                polls.add(poll);
                threads.execute(poll);
            }
        }
    }

    public synchronized void stop() {
        polls.forEach(poll -> poll.stopped = true);
        polls.clear();
    }

    @Override
    public void close() {
        Threads.stop(threads);
    }

    /** Schedules its own next run, as even the interval comes from code that may fail. */
    private final class Poll implements Runnable {
        private final DataSource source;
        private volatile boolean stopped;
        private @Nullable Duration interval;
        private @Nullable Object last;
        private long changedAt;

        Poll(DataSource source) {
            this.source = source;
        }

        @Override
        @SuppressWarnings("FutureReturnValueIgnored") // A poll handles its own failures.
        public void run() {
            if (stopped) {
                return;
            }
            Object seen;
            try {
                interval = interval == null ? source.pollInterval() : interval;
                seen = source.revision();
            } catch (RuntimeException e) {
                // Beginning to fail, and healing, are changes too.
                seen = Failures.explain("Source '" + source.id() + "'", e);
            }
            if (!seen.equals(last)) {
                last = seen;
                changedAt = System.nanoTime();
                onChange.run();
            }
            long shortest = System.nanoTime() - changedAt > QUIET_AFTER.toNanos() ? QUIET_PAUSE_MILLIS : 10;
            threads.schedule(
                    this, interval == null ? 1000 : Math.max(shortest, interval.toMillis()), TimeUnit.MILLISECONDS);
        }
    }
}
