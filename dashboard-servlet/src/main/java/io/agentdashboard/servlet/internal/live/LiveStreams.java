package io.agentdashboard.servlet.internal.live;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.internal.Pools;
import io.agentdashboard.api.internal.Threads;
import io.agentdashboard.core.internal.engine.Address;
import io.agentdashboard.core.internal.watch.ChangeWatcher;
import io.agentdashboard.servlet.internal.http.Exchange;
import io.agentdashboard.servlet.internal.http.Refusal;
import io.agentdashboard.servlet.internal.render.Fragment;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The open event streams. The number of threads depends on the sources, never on the clients. */
public final class LiveStreams implements AutoCloseable {

    private static final int RENDER_THREADS = 4;

    private final Function<Address, List<Fragment>> renderer;
    private final StreamLimits limits;
    private final ChangeWatcher watcher;
    private final Semaphore places;
    private final Map<Address, Topic> topics = new ConcurrentHashMap<>();
    private final ScheduledThreadPoolExecutor heart = new ScheduledThreadPoolExecutor(1, Threads.named("heartbeat"));
    private final ThreadPoolExecutor renderers = Pools.of("render", RENDER_THREADS);
    private @Nullable Future<?> heartbeats;
    private volatile boolean closed;

    public LiveStreams(List<DataSource> sources, Function<Address, List<Fragment>> renderer, StreamLimits limits) {
        this.renderer = renderer;
        this.limits = limits;
        this.watcher = new ChangeWatcher(sources, () -> topics.values().forEach(Topic::refresh));
        this.places = new Semaphore(limits.maxStreams());
    }

    public void open(Exchange exchange, Address address, BooleanSupplier welcome) throws IOException {
        if (exchange.isHead()) {
            sendHeaders(exchange);
            return;
        }
        ServletOutputStream out = exchange.response().getOutputStream();
        AsyncContext context = startAsync(exchange);
        sendHeaders(exchange);
        Instant end = Instant.now().plus(limits.maxAge());
        Subscriber subscriber = new Subscriber(
                context,
                out,
                () -> welcome.getAsBoolean() && Instant.now().isBefore(end),
                closed -> leave(address, closed));
        context.setTimeout(0);
        context.addListener(subscriber);
        join(address, subscriber);
        out.setWriteListener(subscriber);
    }

    @Override
    public void close() {
        closed = true;
        watcher.close();
        Threads.stop(heart);
        Threads.stop(renderers);
        topics.values().forEach(topic -> topic.subscribers().forEach(Subscriber::close));
    }

    private AsyncContext startAsync(Exchange exchange) {
        if (!exchange.request().isAsyncSupported()) {
            throw new Refusal(501, "no_async", "Event streams need async support on the servlet and its filters.");
        }
        if (closed) {
            throw new Refusal(503, "too_many_streams", "The dashboard is shutting down, and takes no more streams.");
        }
        if (!places.tryAcquire()) {
            throw new Refusal(
                    503,
                    "too_many_streams",
                    "All " + limits.maxStreams() + " event streams are in use.",
                    Map.of("Retry-After", "5"));
        }
        return exchange.request().startAsync();
    }

    private static void sendHeaders(Exchange exchange) {
        exchange.response().setContentType("text/event-stream;charset=utf-8");
        exchange.header("X-Accel-Buffering", "no");
    }

    private synchronized void join(Address address, Subscriber subscriber) {
        topics.computeIfAbsent(address, key -> new Topic(() -> renderer.apply(key), renderers))
                .add(subscriber);
        watcher.start();
        if (heartbeats == null) {
            long pause = limits.heartbeat().toMillis();
            heartbeats = heart.scheduleWithFixedDelay(this::beat, pause, pause, TimeUnit.MILLISECONDS);
        }
    }

    private synchronized void leave(Address address, Subscriber subscriber) {
        places.release();
        Topic topic = topics.get(address);
        if (topic != null
                && topic.subscribers().remove(subscriber)
                && topic.subscribers().isEmpty()) {
            topics.remove(address);
        }
        if (topics.isEmpty()) {
            watcher.stop();
        }
    }

    private void beat() {
        for (Topic topic : topics.values()) {
            topic.subscribers().forEach(subscriber -> subscriber.beat(limits.maxStall()));
            // Time alone changes a page too: a run falls silent without writing anything.
            topic.refresh();
        }
    }
}
