package io.agentdashboard.core.internal.common;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Names the dashboard's threads, and ends them. */
public final class Threads {

    private Threads() {}

    /** Makes daemon threads called {@code agent-dashboard-<job>}. */
    public static ThreadFactory named(String job) {
        return task -> {
            Thread thread = new Thread(task, "agent-dashboard-" + job);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Interrupts an executor's tasks and gives them a moment to end. */
    public static void stop(ExecutorService executor) {
        executor.shutdownNow();
        try {
            executor.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
