package io.agentdashboard.rest.internal;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps up with a service's state, which every page asks for and none should wait for. Thread-safe. */
public final class Probe<T> {

    private static final Duration GLANCE = Duration.ofMillis(700);

    private final Remote remote;
    private final Duration interval;
    private final Cached<T> state;

    /** Asks once at the start, and after that only when it is asked itself. */
    public Probe(Remote remote, Duration interval, Executor executor, Supplier<T> ask, Runnable onChange) {
        this.remote = remote;
        this.interval = interval;
        this.state = new Cached<>(executor, ask, onChange);
    }

    public void start() {
        health(Duration.ZERO, found -> Health.ok(""));
    }

    /** The service's health: what the state says of it, or why there is no state. */
    public Health health(Function<T, Health> judge) {
        return health(GLANCE, judge);
    }

    /** The state, for a read that cannot do without it. */
    public T require(Duration patience) {
        return state.get(interval, patience).orElseThrow(() -> new SourceException(connecting()));
    }

    private Health health(Duration patience, Function<T, Health> judge) {
        try {
            return state.get(interval, patience).map(judge).orElseGet(() -> Health.loading(connecting()));
        } catch (SourceException e) {
            return Health.unavailable(String.valueOf(e.getMessage()));
        }
    }

    private String connecting() {
        return remote + " has not answered yet.";
    }
}
