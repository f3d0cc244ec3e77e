package io.agentdashboard.servlet.internal.access;

import io.agentdashboard.servlet.internal.http.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Allows each caller so many events in any minute. Thread-safe. */
final class RateLimiter {

    private static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int MAX_CALLERS = 10_000;

    private final int limit;
    private final String events;
    private final InstantSource clock;
    private final Map<String, Deque<Instant>> callers = new LinkedHashMap<>(16, 0.75f, true);

    /** A limit of 0 allows everything. The events are named in the refusal. */
    RateLimiter(int limit, String events, InstantSource clock) {
        this.limit = limit;
        this.events = events;
        this.clock = clock;
    }

    /** Counts an event, or refuses it. */
    synchronized void count(String caller) {
        attempt(caller, () -> false);
    }

    /** Refuses a caller who has failed too often; otherwise makes the attempt, and counts it if it fails. */
    synchronized boolean attempt(String caller, BooleanSupplier attempt) {
        if (limit == 0) {
            return attempt.getAsBoolean();
        }
        Instant now = clock.instant();
        Deque<Instant> expiries = callers.computeIfAbsent(caller, key -> new ArrayDeque<>());
        if (callers.size() > MAX_CALLERS) {
            callers.remove(callers.keySet().iterator().next());
        }
        while (!expiries.isEmpty() && !expiries.element().isAfter(now)) {
            expiries.remove();
        }
        if (expiries.size() >= limit) {
            long seconds =
                    Duration.between(now, expiries.element()).minusNanos(1).toSeconds() + 1;
            throw new Refusal(
                    429,
                    "rate_limited",
                    "The limit is " + limit + " " + events + " a minute. Try again in " + seconds + " s.",
                    Map.of("Retry-After", Long.toString(seconds)));
        }
        boolean succeeded = attempt.getAsBoolean();
        if (!succeeded) {
            expiries.add(now.plus(WINDOW));
        }
        return succeeded;
    }
}
