package io.agentdashboard.api.log;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An event, without its payload.
 *
 * @param logId the log that holds it
 * @param seq its place there, from 1
 * @param hash bare hex, or null if it is unsealed
 * @param timestamp its time as it was written
 * @param at that time; if it cannot be read, the time of the event before
 * @param timed whether {@code at} is its own time
 * @param type what happened, such as {@code goal.created}
 * @param actor who did it
 * @param thread the line of work that it belongs to
 * @param summary its main text, on one line
 * @param preview a short line for lists, which says more than the summary where the event has no main text
 * @param trust whether the chain vouches for it
 */
public record Event(
        String logId,
        long seq,
        @Nullable String hash,
        String timestamp,
        Instant at,
        boolean timed,
        String type,
        String actor,
        String thread,
        String summary,
        String preview,
        Trust trust) {

    /** Whether an event is known to be as it was written. */
    public enum Trust {
        VERIFIED,
        UNSEALED,
        /** It lies at or after a break. */
        UNTRUSTED
    }

    public Position position() {
        return new Position(at, logId, seq);
    }

    /**
     * An event's place in a list: descending by time, then by log, then by seq. It stays put as events arrive.
     *
     * @param at the event's time
     * @param logId its log
     * @param seq its place in the log
     */
    public record Position(Instant at, String logId, long seq) implements Comparable<Position> {

        private static final Comparator<Position> ORDER = Comparator.comparing(Position::at)
                .thenComparing(Position::logId)
                .thenComparingLong(Position::seq)
                .reversed();

        @Override
        public int compareTo(Position other) {
            return ORDER.compare(this, other);
        }
    }
}
