package io.agentdashboard.api;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a source is doing.
 *
 * @param state whether it can be read
 * @param detail a sentence for the operator; when something is wrong, the cause and the remedy
 * @param dataAsOf when the data being served was last known to be current, or null if it is current now
 */
public record Health(State state, String detail, @Nullable Instant dataAsOf) {

    /** Whether a source can be read. */
    public enum State {
        OK,
        /** Not readable yet, and nothing needs mending. */
        LOADING,
        /** Readable, but stale or incomplete. */
        DEGRADED,
        UNAVAILABLE
    }

    public Health {
        requireNonNull(state, "state");
        requireNonNull(detail, "detail");
    }

    public static Health ok(String detail) {
        return new Health(State.OK, detail, null);
    }

    public static Health loading(String detail) {
        return new Health(State.LOADING, detail, null);
    }

    public static Health degraded(String detail, @Nullable Instant dataAsOf) {
        return new Health(State.DEGRADED, detail, dataAsOf);
    }

    public static Health unavailable(String detail) {
        return new Health(State.UNAVAILABLE, detail, null);
    }
}
