package io.agentdashboard.api.run;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened in a run.
 *
 * @param at when
 * @param nodeId the node concerned, or null for the run as a whole
 * @param outcome whether it was good news
 * @param text a short sentence in plain words, without the node's name
 */
public record Activity(@Nullable Instant at, @Nullable String nodeId, Outcome outcome, String text) {

    /** Whether an activity was good news. */
    public enum Outcome {
        INFO,
        SUCCESS,
        WARNING,
        FAILURE
    }

    public Activity {
        requireNonNull(outcome, "outcome");
        requireNonNull(text, "text");
    }
}
