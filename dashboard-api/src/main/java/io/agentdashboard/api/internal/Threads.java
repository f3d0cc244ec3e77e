package io.agentdashboard.api.internal;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Makes an executor's daemon threads, and sees them end. */
public final class Threads implements ThreadFactory {

    private static final Duration LAST_MOMENT = Duration.ofSeconds(2);

    private final String name;
    private final Set<Thread> made = ConcurrentHashMap.newKeySet();

    private Threads(String name) {
        this.name = name;
    }

    /** Its threads are called {@code agent-dashboard-<job>}. */
    public static ThreadFactory named(String job) {
        return new Threads("agent-dashboard-" + job);
    }

    /**
     * Interrupts an executor's tasks and gives its threads a moment to end. An executor counts as terminated before
     * they have, and a container that looks just then reports a leak.
     */
    public static void stop(ThreadPoolExecutor executor) {
        executor.shutdownNow();
        long deadline = System.nanoTime() + LAST_MOMENT.toNanos();
        try {
            for (Thread thread : ((Threads) executor.getThreadFactory()).made) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public Thread newThread(Runnable task) {
        made.removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        made.add(thread);
        return thread;
    }
}
