package io.agentdashboard.api.log;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking a log's hashes.
 *
 * @param state the verdict
 * @param fault the first break, or else the first event without a hash
 * @param badLines the first of the lines that hold no event
 * @param badLineCount how many such lines there are
 * @param pendingLine the number of a last line that is still being written
 * @param percentRead 100 once the end of the log has been reached
 */
public record Chain(
        State state,
        @Nullable Fault fault,
        List<Fault> badLines,
        long badLineCount,
        @Nullable Long pendingLine,
        int percentRead) {

    /** Whether a log can be trusted. */
    public enum State {
        /** No break so far, but there is more to read. */
        VERIFYING,
        INTACT,
        /** Nothing is wrong, but some events have no hash, so a change to them would not show. */
        UNSEALED,
        BROKEN
    }

    /**
     * Something wrong at one place.
     *
     * @param seq the place among the events, from 1
     * @param line the line of the file, from 1
     * @param code the kind of fault, for scripts, such as {@code hash_mismatch}
     * @param cause a sentence for people, which quotes no payload
     */
    public record Fault(long seq, long line, String code, String cause) {}

    public Chain {
        requireNonNull(state, "state");
        badLines = List.copyOf(badLines);
    }
}
