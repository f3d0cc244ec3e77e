package io.agentdashboard.api.log;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Picks among events. A part that is null picks all.
 *
 * @param logId only events of this log
 * @param type only events of this type
 * @param actor only events of this actor
 * @param thread only events of this thread
 * @param from only events at or after this time
 * @param to only events before this time
 * @param text only events that hold all of these words, in any case; empty for all
 */
public record EventFilter(
        @Nullable String logId,
        @Nullable String type,
        @Nullable String actor,
        @Nullable String thread,
        @Nullable Instant from,
        @Nullable Instant to,
        String text) {

    public EventFilter {
        requireNonNull(text, "text");
    }

    /** Every event of one log, or of all if that is null. */
    public static EventFilter all(@Nullable String logId) {
        return new EventFilter(logId, null, null, null, null, null, "");
    }
}
