package io.agentdashboard.api.log;

import org.jspecify.annotations.Nullable;

/**
 * When an agent last turned to its memory. Each seq is null if that has never happened.
 *
 * @param lastBootstrapSeq when it was last shown its memory at the start of work
 * @param lastCheckoutSeq when it last asked a question
 * @param lastFeedbackSeq when it last said whether an answer helped
 * @param lastReminderSeq when it was last told to use its memory
 * @param lastUseSeq the last use of any kind
 * @param eventsSince how many events have followed that, or all if there was none
 * @param threshold from how many such events the memory counts as stale
 * @param stale whether it does
 */
public record MemoryUse(
        @Nullable Long lastBootstrapSeq,
        @Nullable Long lastCheckoutSeq,
        @Nullable Long lastFeedbackSeq,
        @Nullable Long lastReminderSeq,
        @Nullable Long lastUseSeq,
        long eventsSince,
        int threshold,
        boolean stale) {}
