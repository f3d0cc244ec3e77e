package io.agentdashboard.eventloom.internal.index;

import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The events of one log that pass a filter. Times need not increase, so each question goes to every page. */
public final class Selection {

    private final List<IndexPage> pages;
    private final Labels.Mask mask;
    private final long from;
    private final long to;
    private final @Nullable BitSet withText;

    Selection(List<IndexPage> pages, Labels.Mask mask, EventFilter filter, @Nullable BitSet withText) {
        this.pages = pages;
        this.mask = mask;
        this.from = filter.from() == null ? Long.MIN_VALUE : Timestamps.micros(filter.from());
        this.to = filter.to() == null ? Long.MAX_VALUE : Timestamps.micros(filter.to());
        this.withText = withText;
    }

    /** The seqs of the newest few that are older than a time, or are at it and below a seq. In no order. */
    public List<Integer> newest(long beforeTime, long beforeSeq, int limit) {
        PriorityQueue<Integer> kept = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(this::time).thenComparingInt(seq -> seq));
        long oldestKept = Long.MIN_VALUE;
        for (int i = pages.size() - 1; i >= 0 && limit > 0; i--) {
            IndexPage page = pages.get(i);
            if (page.latest() <= oldestKept || page.earliest() > beforeTime || !mayHoldAny(page)) {
                continue;
            }
            for (int seq = previous(page.lastSeq + 1); seq >= page.firstSeq; seq = previous(seq)) {
                long time = page.time(seq);
                if (time > oldestKept
                        && (time < beforeTime || (time == beforeTime && seq < beforeSeq))
                        && passes(page, seq)) {
                    kept.add(seq);
                    if (kept.size() > limit) {
                        kept.remove();
                    }
                    oldestKept = kept.size() == limit ? time(kept.element()) : oldestKept;
                }
            }
        }
        return List.copyOf(kept);
    }

    /** Adds each event to the count of its period. */
    public void count(long start, long period, long[] counts) {
        for (IndexPage page : pages) {
            long first = Math.floorDiv(page.earliest() - start, period);
            long last = Math.floorDiv(page.latest() - start, period);
            if (last < 0 || first >= counts.length || !mayHoldAny(page)) {
                continue;
            }
            if (first == last && page.earliest() >= from && page.latest() < to) {
                counts[(int) first] += countAtAnyTime(page);
                continue;
            }
            for (int seq = next(page.firstSeq - 1); seq <= page.lastSeq; seq = next(seq)) {
                long index = passes(page, seq) ? Math.floorDiv(page.time(seq) - start, period) : -1;
                if (index >= 0 && index < counts.length) {
                    counts[(int) index]++;
                }
            }
        }
    }

    /** In the log's order. */
    public IntStream after(long seq) {
        return pages.stream()
                .filter(page -> page.lastSeq > seq && mayHoldAny(page))
                .flatMapToInt(page -> IntStream.rangeClosed((int) Math.max(seq + 1, page.firstSeq), page.lastSeq))
                .filter(this::contains);
    }

    public boolean contains(int seq) {
        return passes(IndexPage.of(pages, seq), seq);
    }

    private boolean mayHoldAny(IndexPage page) {
        // Without the last test, a leap from each page would run on through all the pages that lack a rare word.
        return page.latest() >= from
                && page.earliest() < to
                && page.count(mask) > 0
                && (withText == null
                        || !withText.get(page.firstSeq, page.lastSeq + 1).isEmpty());
    }

    private int countAtAnyTime(IndexPage page) {
        int labelled = page.count(mask);
        if (withText == null) {
            return labelled;
        }
        if (labelled == IndexPage.SIZE) {
            return withText.get(page.firstSeq, page.lastSeq + 1).cardinality();
        }
        int count = 0;
        for (int seq = next(page.firstSeq - 1); seq <= page.lastSeq; seq = next(seq)) {
            count += mask.picks(page.label(seq)) ? 1 : 0;
        }
        return count;
    }

    private boolean passes(IndexPage page, int seq) {
        long time = page.time(seq);
        return time >= from && time < to && mask.picks(page.label(seq)) && (withText == null || withText.get(seq));
    }

    private long time(int seq) {
        return IndexPage.of(pages, seq).time(seq);
    }

    /** Leaps over events that lack the text. */
    private int next(int seq) {
        int next = withText == null ? seq + 1 : withText.nextSetBit(seq + 1);
        return next < 0 ? Integer.MAX_VALUE : next;
    }

    private int previous(int seq) {
        return withText == null ? seq - 1 : withText.previousSetBit(seq - 1);
    }
}
