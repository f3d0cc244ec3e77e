package io.agentdashboard.servlet.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One open stream, written without blocking. It keeps no backlog: a client that falls behind skips straight to the
 * newest frame.
 */
final class Subscriber implements WriteListener, AsyncListener {

    private static final byte[] GREETING = "retry: 1000\n\n".getBytes(UTF_8);
    private static final byte[] HEARTBEAT = Frame.event("heartbeat", "");

    private final AsyncContext context;
    private final ServletOutputStream out;
    private final BooleanSupplier welcome;
    private final Consumer<Subscriber> onClose;
    private final Coalescer writer = new Coalescer(Runnable::run, this::write);
    private final ReentrantLock writing = new ReentrantLock();
    private final AtomicBoolean closed = new AtomicBoolean();
    private final AtomicBoolean heartbeatDue = new AtomicBoolean();
    private final AtomicReference<@Nullable Frame> newest = new AtomicReference<>();
    private volatile boolean writable;
    private volatile @Nullable Instant stalledSince;

    // Touched by the writer alone.
    private final Deque<byte[]> unsent = new ArrayDeque<>(List.of(GREETING));
    private @Nullable Frame sent;
    private boolean unflushed;

    Subscriber(AsyncContext context, ServletOutputStream out, BooleanSupplier welcome, Consumer<Subscriber> onClose) {
        this.context = context;
        this.out = out;
        this.welcome = welcome;
        this.onClose = onClose;
    }

    void offer(Frame frame) {
        newest.set(frame);
        writer.request();
    }

    /** Sends a heartbeat, which is also how a client that vanished is found; or drops one that stopped reading. */
    void beat(Duration maxStall) {
        Instant since = stalledSince;
        if (since != null && since.plus(maxStall).isBefore(Instant.now())) {
            close();
        } else {
            heartbeatDue.set(true);
            writer.request();
        }
    }

    void close() {
        if (markClosed()) {
            try {
                context.complete();
            } catch (IllegalStateException ignored) {
                // The container ended it first.
            }
        }
    }

    @Override
    public void onWritePossible() {
        writable = true;
        writer.request();
    }

    @Override
    public void onError(Throwable failure) {
        close();
    }

    @Override
    public void onError(AsyncEvent event) {
        close();
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        close();
    }

    @Override
    public void onComplete(AsyncEvent event) {
        markClosed();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}

    /** The container may reuse the response as soon as it ends, so a write that is under way must finish first. */
    private boolean markClosed() {
        boolean first = closed.compareAndSet(false, true);
        try {
            // Bounded, because the caller may hold a lock of the container's that the write is waiting for.
            if (writing.tryLock(1, TimeUnit.SECONDS)) {
                writing.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (first) {
            onClose.accept(this);
        }
        return first;
    }

    private void write() {
        if (writable && !welcome.getAsBoolean()) {
            close();
        }
        writing.lock();
        try {
            while (writable && !closed.get()) {
                if (!out.isReady()) {
                    stalledSince = requireNonNullElse(stalledSince, Instant.now());
                    return;
                }
                stalledSince = null;
                if (!writeNext()) {
                    return;
                }
            }
        } catch (IOException | RuntimeException clientGone) {
            // The container now calls onError. Ending the response from here would race with that, and Tomcat would
            // pass the muddle on to its next request. Should no call come, this counts as a stall.
            writable = false;
            stalledSince = Instant.now();
        } finally {
            writing.unlock();
        }
    }

    /** One write or flush, as no more is allowed between two calls of isReady. False if there is nothing to do. */
    private boolean writeNext() throws IOException {
        if (unsent.isEmpty() && !unflushed) {
            Frame frame = newest.getAndSet(null);
            if (frame != null) {
                unsent.addAll(frame.eventsSince(sent));
                sent = frame;
            }
            if (heartbeatDue.getAndSet(false)) {
                unsent.add(HEARTBEAT);
            }
        }
        if (!unsent.isEmpty()) {
            unflushed = true;
            out.write(unsent.remove());
            return true;
        }
        if (unflushed) {
            unflushed = false;
            out.flush();
            return true;
        }
        return false;
    }
}
