package io.agentdashboard.eventloom.internal.index;

import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The events of one log that pass a filter. Times need not increase, so each question is one pass over the index. */
public final class Selection {

    private final long[] times;
    private final long[] labels;
    private final int size;
    private final long mask;
    private final long wanted;
    private final long from;
    private final long to;
    private final @Nullable BitSet withText;

    Selection(long[] times, long[] labels, int size, Labels.Mask mask, EventFilter filter, @Nullable BitSet withText) {
        this.times = times;
        this.labels = labels;
        this.size = size;
        this.mask = mask.mask();
        this.wanted = mask.wanted();
        this.from = filter.from() == null ? Long.MIN_VALUE : Timestamps.micros(filter.from());
        this.to = filter.to() == null ? Long.MAX_VALUE : Timestamps.micros(filter.to());
        this.withText = withText;
    }

    /** The seqs of the newest few that are older than a time, or are at it and below a seq. In no order. */
    public List<Integer> newest(long beforeTime, long beforeSeq, int limit) {
        PriorityQueue<Integer> kept = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(seq -> times[seq - 1]).thenComparingInt(seq -> seq));
        long oldestKept = Long.MIN_VALUE;
        for (int seq = size; seq >= 1 && limit > 0; seq--) {
            long time = times[seq - 1];
            if (time > oldestKept && (time < beforeTime || (time == beforeTime && seq < beforeSeq)) && contains(seq)) {
                kept.add(seq);
                if (kept.size() > limit) {
                    kept.remove();
                }
                oldestKept = kept.size() == limit ? times[kept.element() - 1] : oldestKept;
            }
        }
        return List.copyOf(kept);
    }

    /** Adds each event to the count of its period. */
    public void count(long start, long period, long[] counts) {
        // Most events are in the period of the one before, which spares a division.
        long index = 0;
        for (int seq = next(0); seq <= size; seq = next(seq)) {
            if (contains(seq)) {
                long elapsed = times[seq - 1] - start;
                if (elapsed < index * period || elapsed >= (index + 1) * period) {
                    index = Math.floorDiv(elapsed, period);
                }
                if (index >= 0 && index < counts.length) {
                    counts[(int) index]++;
                }
            }
        }
    }

    /** In the log's order. */
    public IntStream after(long seq) {
        return IntStream.rangeClosed((int) Math.max(0, Math.min(seq, size)) + 1, size)
                .filter(this::contains);
    }

    /** Leaps over events that lack the text. */
    private int next(int seq) {
        int next = withText == null ? seq + 1 : withText.nextSetBit(seq + 1);
        return next < 0 ? Integer.MAX_VALUE : next;
    }

    public boolean contains(int seq) {
        return (labels[seq - 1] & mask) == wanted
                && times[seq - 1] >= from
                && times[seq - 1] < to
                && (withText == null || withText.get(seq));
    }
}
