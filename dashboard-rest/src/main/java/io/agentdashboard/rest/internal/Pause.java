package io.agentdashboard.rest.internal;

import io.agentdashboard.api.SourceException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps calls away from a service that has asked for rest, or needs it. Thread-safe. */
public final class Pause {

    private record Until(long nanos, String reason) {}

    private volatile @Nullable Until until;

    /** Starts a pause, and returns what to throw. */
    public SourceException start(Duration length, String reason) {
        until = new Until(System.nanoTime() + length.toNanos(), reason);
        return new SourceException(reason);
    }

    /** Why calls must wait, if they must. */
    public Optional<String> reason() {
        return Optional.ofNullable(until)
                .filter(pause -> pause.nanos - System.nanoTime() > 0)
                .map(Until::reason);
    }

    /** Throws while the pause lasts. */
    public void check() {
        reason().ifPresent(reason -> {
            throw new SourceException(reason);
        });
    }
}
