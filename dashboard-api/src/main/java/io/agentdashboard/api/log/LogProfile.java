package io.agentdashboard.api.log;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a log records, and who wrote it.
 *
 * @param types the types of its events
 * @param actors their actors
 * @param threads their threads
 * @param capture one tally for each kind of observation that a fully connected agent records, even if there is none
 * @param memoryUse when the agent last used its memory, or null if the source cannot tell
 */
public record LogProfile(
        Names types,
        Names actors,
        Names threads,
        List<Tally> capture,
        @Nullable MemoryUse memoryUse) {

    /**
     * The values that one field takes.
     *
     * @param distinct how many different values there are
     * @param commonest some or all of them, the most frequent first
     */
    public record Names(int distinct, List<Tally> commonest) {

        public Names {
            commonest = List.copyOf(commonest);
        }
    }

    /**
     * The events that have something in common.
     *
     * @param name what that is
     * @param events how many there are
     * @param lastAt the time of the last
     */
    public record Tally(String name, long events, @Nullable Instant lastAt) {}

    public LogProfile {
        capture = List.copyOf(capture);
    }
}
