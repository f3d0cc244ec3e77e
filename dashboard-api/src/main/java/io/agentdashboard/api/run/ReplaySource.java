package io.agentdashboard.api.run;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The capability of showing a run as it stood earlier. Without it, the dashboard replays what it can from a run's
 * activity, energy and timeline.
 */
public interface ReplaySource extends RunSource {

    /** The moments worth stepping to, oldest first; a few thousand at most. The last is the present. */
    List<Moment> moments(String runId);

    /**
     * This source as it answered for one run at an earlier moment, with whichever of its capabilities it can give for
     * the past. What it cannot know, it leaves out. It is read during one request, and is not closed.
     *
     * @param moment of the same kind as the run's own, though a time may lie between two of them
     */
    RunSource asOf(String runId, Moment moment);

    /**
     * A point in a run: a time, or where events have none, the sequence number of the last one.
     *
     * @param at null if it is a sequence number
     * @param sequence 0 if it is a time
     */
    record Moment(@Nullable Instant at, long sequence) implements Comparable<Moment> {

        public static Moment of(Instant at) {
            return new Moment(at, 0);
        }

        public static Moment of(long sequence) {
            return new Moment(null, sequence);
        }

        @Override
        public int compareTo(Moment other) {
            return at != null && other.at != null ? at.compareTo(other.at) : Long.compare(sequence, other.sequence);
        }

        /** As it is written after {@code ?at=}. */
        @Override
        public String toString() {
            return at != null ? at.toString() : Long.toString(sequence);
        }
    }
}
