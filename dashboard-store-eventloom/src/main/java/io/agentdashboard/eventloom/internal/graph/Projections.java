package io.agentdashboard.eventloom.internal.graph;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.Pools;
import io.agentdashboard.api.internal.Threads;
import io.agentdashboard.eventloom.internal.follow.Log;
import io.agentdashboard.eventloom.internal.follow.Logs;
import io.agentdashboard.eventloom.internal.index.LogIndex;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;

/**
 * The projections of the logs that were looked at last, within a share of the heap. One is made when it is first asked
 * for, and catches up with its log whenever it is asked again. Thread-safe.
 */
public final class Projections implements AutoCloseable {

    /** What an event usually takes of the heap. A projection keeps count of what its own do. */
    private static final int EVENT_BYTES = 900;
    /** In usual events; about a third of the heap. */
    private static final long USUAL_BUDGET =
            Math.min(400_000, Runtime.getRuntime().maxMemory() / 2600);
    /** An event counts more than once if its line is longer than this. */
    private static final int USUAL_BYTES = 800;
    /** So many events are projected at once, on the asker's thread if that is all. */
    private static final int SLICE = 2000;
    /** How long askers wait for a larger build, from its start. Then they get what there is. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private static final int SLICES_IN_A_STEP = 20;

    private final long budget;
    private final ThreadPoolExecutor builder = Pools.of("log-projector", 1);
    private final AtomicLong revision = new AtomicLong();
    /** By generation, the least recently used first. */
    private final Map<Integer, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    private static final class Slot {
        /** Fair, so that askers get their turn between the slices of a build. */
        final ReentrantLock lock = new ReentrantLock(true);

        final Projection graph;
        volatile CountDownLatch built = new CountDownLatch(0);
        volatile long patientUntil;
        volatile boolean dropped;

        Slot(int firstSeq) {
            graph = new Projection(firstSeq);
        }
    }

    public Projections() {
        this(USUAL_BUDGET);
    }

    /** The budget is in events, for all logs together. */
    Projections(long budget) {
        this.budget = budget;
    }

    /** Changes as a build in the background gets on. */
    public long revision() {
        return revision.get();
    }

    /** Lets go of the projections of logs that are gone or have been rewritten. */
    public synchronized void retain(Logs logs) {
        Set<Integer> ended = new HashSet<>(slots.keySet());
        logs.byId().values().forEach(log -> ended.remove(log.generation()));
        ended.forEach(this::drop);
    }

    @Override
    public void close() {
        Threads.stop(builder);
    }

    <T> T with(Log log, Function<Projection, T> question) {
        if (log.index().chain().percentRead() < 100) {
            return question.apply(new Projection(1));
        }
        Slot slot = slotFor(log);
        try {
            catchUp(slot, log);
            slot.built.await(slot.patientUntil - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }

        slot.lock.lock();
        try {
            return question.apply(slot.graph);
        } finally {
            slot.lock.unlock();
        }
    }

    private synchronized Slot slotFor(Log log) {
        Slot slot = slots.get(log.generation());
        if (slot != null
                && isFull(slot.graph)
                && slot.graph.firstSeq < log.index().size()) {
            // Its events have turned out heavier than usual, so what fits is measured by them.
            long fitted = weight(log.index(), slot.graph.firstSeq)
                    - weight(
                            log.index(),
                            Math.min(slot.graph.lastSeq(), log.index().size()) + 1);
            return replace(log, Math.max(slot.graph.firstSeq + 1, firstSeqWithin(log.index(), fitted * 2 / 3)));
        }
        if (slot != null && weight(log.index(), slot.graph.firstSeq) <= most()) {
            return slot;
        }
        return replace(log, weight(log.index(), 1) <= most() ? 1 : firstSeqWithin(log.index(), most() * 2 / 3));
    }

    private Slot replace(Log log, int firstSeq) {
        drop(log.generation());
        Slot slot = new Slot(firstSeq);
        slots.put(log.generation(), slot);
        return slot;
    }

    /** The largest weight of one projection. */
    private long most() {
        return budget * 3 / 4;
    }

    private boolean isFull(Projection graph) {
        return graph.bytes > most() * EVENT_BYTES;
    }

    private synchronized void makeRoom() {
        while (slots.size() > 1
                && slots.values().stream().mapToLong(slot -> slot.graph.bytes).sum() > budget * EVENT_BYTES) {
            drop(slots.keySet().iterator().next());
        }
    }

    private void drop(int generation) {
        Optional.ofNullable(slots.remove(generation)).ifPresent(slot -> slot.dropped = true);
    }

    private void catchUp(Slot slot, Log log) {
        slot.lock.lock();
        try {
            if (slot.built.getCount() > 0) {
                return;
            }
            if (weight(log.index(), slot.graph.lastSeq() + 1) <= SLICE) {
                advance(slot, log);
            } else {
                slot.patientUntil = System.nanoTime() + PATIENCE.toNanos();
                slot.built = new CountDownLatch(1);
                builder.execute(() -> build(slot, log));
            }
        } finally {
            slot.lock.unlock();
        }
    }

    private void build(Slot slot, Log log) {
        try {
            for (int slices = 1; !slot.dropped && !builder.isShutdown() && advance(slot, log); slices++) {
                revision.addAndGet(slices % SLICES_IN_A_STEP == 0 ? 1 : 0);
            }
            // A build that was dropped for another must not make its viewers ask again, and drop that one.
            revision.addAndGet(slot.dropped ? 0 : 1);
        } catch (SourceException ofTheLog) {
            // It is read again, and comes back as a new generation.
        } finally {
            slot.built.countDown();
        }
    }

    /** Projects one slice, and returns whether there is more that fits. */
    private boolean advance(Slot slot, Log log) {
        LogIndex index = log.index();
        Projection graph = slot.graph;
        slot.lock.lock();
        try {
            int end = Math.min(index.size(), graph.lastSeq() + SLICE);
            return end > graph.lastSeq()
                    && log.read(reader -> {
                        for (int seq = graph.lastSeq() + 1; seq <= end && !isFull(graph); seq++) {
                            if (index.isEvent(seq)) {
                                graph.add(reader.line(seq), index.time(seq));
                            } else {
                                graph.skipBadLine();
                            }
                        }
                        return end < index.size() && !isFull(graph);
                    });
        } finally {
            slot.lock.unlock();
            makeRoom();
        }
    }

    private static long weight(LogIndex index, int firstSeq) {
        return Math.max(
                index.size() - firstSeq + 1, (index.offset(index.size() + 1) - index.offset(firstSeq)) / USUAL_BYTES);
    }

    private static int firstSeqWithin(LogIndex index, long weight) {
        int first = index.size();
        while (first > 1 && weight(index, first - 1) <= weight) {
            first--;
        }
        return first;
    }
}
