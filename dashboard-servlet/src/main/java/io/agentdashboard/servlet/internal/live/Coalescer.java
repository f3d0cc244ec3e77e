package io.agentdashboard.servlet.internal.live;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs a task on request, never twice at once. Requests that arrive during a run make one more run. Never blocks. */
final class Coalescer {

    private final Executor executor;
    private final Runnable task;
    private final AtomicInteger requests = new AtomicInteger();

    Coalescer(Executor executor, Runnable task) {
        this.executor = executor;
        this.task = task;
    }

    void request() {
        if (requests.getAndIncrement() == 0) {
            executor.execute(this::run);
        }
    }

    private void run() {
        int served = requests.get();
        try {
            task.run();
        } finally {
            // Back through the executor, so that a busy task does not starve those queued behind it.
            if (requests.addAndGet(-served) > 0) {
                executor.execute(this::run);
            }
        }
    }
}
