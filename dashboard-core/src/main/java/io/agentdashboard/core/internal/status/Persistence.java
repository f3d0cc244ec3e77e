package io.agentdashboard.core.internal.status;

import io.agentdashboard.api.log.MemoryUse;
import io.agentdashboard.core.internal.common.ChosenLog;
import org.jspecify.annotations.Nullable;

/** Whether the agent of one log keeps using its memory. See {@link MemoryUse}. */
public record Persistence(
        String sessionId,
        long latestSeq,
        @Nullable Long lastBootstrapSeq,
        @Nullable Long lastCheckoutSeq,
        @Nullable Long lastFeedbackSeq,
        @Nullable Long lastReminderSeq,
        @Nullable Long lastMemoryUseSeq,
        long eventsSinceMemoryUse,
        int staleEventThreshold,
        boolean stale,
        @Nullable String warning) {

    /** A log that does not exist is like an empty one. */
    private static final MemoryUse NEVER = new MemoryUse(null, null, null, null, null, 0, 8, true);

    /** Null if the source cannot tell. */
    static @Nullable Persistence of(ChosenLog chosen) {
        MemoryUse use = chosen.log() == null ? NEVER : chosen.log().profile().memoryUse();
        if (use == null) {
            return null;
        }
        String warning = use.lastUseSeq() == null
                ? "The agent has not used its memory in this session."
                : "The agent has not used its memory for " + use.eventsSince() + " events.";
        return new Persistence(
                chosen.id(),
                chosen.latestSeq(),
                use.lastBootstrapSeq(),
                use.lastCheckoutSeq(),
                use.lastFeedbackSeq(),
                use.lastReminderSeq(),
                use.lastUseSeq(),
                use.eventsSince(),
                use.threshold(),
                use.stale(),
                use.stale() ? warning : null);
    }
}
