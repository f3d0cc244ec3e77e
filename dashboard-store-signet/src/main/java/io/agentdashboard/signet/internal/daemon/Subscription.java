package io.agentdashboard.signet.internal.daemon;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.SourceException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows an event stream while somebody asks, and connects again when it breaks. Thread-safe. */
public final class Subscription {

    /** An open page asks every 10 seconds. */
    private static final Duration IDLE = Duration.ofSeconds(22);

    /** The log's stream has no keep-alive, so only a new connection shows that the old one was dead. */
    private static final Duration RENEWAL = Duration.ofMinutes(5);

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(16);

    private final Daemon daemon;
    private final Route.Call call;
    private final Executor executor;
    private final Consumer<JsonNode> events;
    private final Runnable onChange;
    private final AtomicBoolean running = new AtomicBoolean();
    private volatile long lastAsked;
    private volatile @Nullable String trouble;

    public Subscription(
            Daemon daemon, Route.Call call, Executor executor, Consumer<JsonNode> events, Runnable onChange) {
        this.daemon = daemon;
        this.call = call;
        this.executor = executor;
        this.events = events;
        this.onChange = onChange;
    }

    /** Starts it or keeps it going, and says why it is not connected, if it has failed to be. */
    public Optional<String> keepUp() {
        lastAsked = System.nanoTime();
        if (running.compareAndSet(false, true)) {
            trouble = null;
            executor.execute(this::run);
        }
        return Optional.ofNullable(trouble);
    }

    public boolean isRunning() {
        return running.get();
    }

    private void run() {
        try {
            Duration pause = Duration.ofSeconds(1);
            while (isWanted()) {
                long start = System.nanoTime();
                followOnce(start);
                pause = since(start).compareTo(LONGEST_PAUSE) > 0 ? Duration.ofSeconds(1) : pause;
                Thread.sleep(pause.toMillis());
                pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            running.set(false);
        }
    }

    private void followOnce(long start) {
        BooleanSupplier wanted = () -> isWanted() && since(start).compareTo(RENEWAL) < 0;
        try {
            daemon.follow(
                    call,
                    event -> {
                        trouble = null;
                        events.accept(event);
                        onChange.run();
                    },
                    wanted);
            trouble = wanted.getAsBoolean() ? "Signet ended it." : null;
        } catch (SourceException e) {
            trouble = e.getMessage();
        }
        onChange.run();
    }

    private boolean isWanted() {
        return since(lastAsked).compareTo(IDLE) < 0;
    }

    private static Duration since(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos);
    }
}
