package io.agentdashboard.eventloom.internal.index;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The index of some thousands of consecutive lines, in about eight bytes each. It knows the range of its times and the
 * counts of its labels, so most questions take it whole or pass it by. Immutable.
 */
final class IndexPage {

    static final int SIZE = 4096;

    final int firstSeq;
    final int lastSeq;

    private final Packed offsets;
    private final Packed times;

    /** The distinct {@link Labels}, how often each occurs, and for each line the place of its own. */
    private final long[] labels;

    private final int[] labelCounts;
    private final Packed labelPlaces;

    /** An {@link IdTable#pair} of each cause's id and the event that names it, sorted. */
    private final long[] causes;

    /** The lines of the page that is being filled. */
    static final class Draft {
        final Longs offsets = new Longs();
        final Longs times = new Longs();
        final Longs labels = new Longs();
        final Longs causes = new Longs();
    }

    IndexPage(int firstSeq, Draft draft) {
        int size = draft.offsets.size();
        this.firstSeq = firstSeq;
        lastSeq = firstSeq + size - 1;
        offsets = new Packed(draft.offsets.array(), size);
        times = new Packed(draft.times.array(), size);
        causes = draft.causes.sorted();
        labels = distinct(draft.labels.sorted());
        labelCounts = new int[labels.length];
        long[] places = new long[size];
        for (int i = 0; i < size; i++) {
            int place = Arrays.binarySearch(labels, draft.labels.array()[i]);
            labelCounts[place]++;
            places[i] = place;
        }
        labelPlaces = new Packed(places, size);
    }

    private IndexPage(IndexPage page, Packed times) {
        this.times = times;
        firstSeq = page.firstSeq;
        lastSeq = page.lastSeq;
        offsets = page.offsets;
        labels = page.labels;
        labelCounts = page.labelCounts;
        labelPlaces = page.labelPlaces;
        causes = page.causes;
    }

    /** The page that holds a seq. */
    static IndexPage of(List<IndexPage> pages, int seq) {
        return pages.get((seq - 1) / SIZE);
    }

    /** The same lines, all at one time. */
    IndexPage at(long time) {
        return new IndexPage(this, new Packed(new long[] {time}, 1));
    }

    long offset(int seq) {
        return offsets.get(seq - firstSeq);
    }

    long time(int seq) {
        return times.get(seq - firstSeq);
    }

    long label(int seq) {
        return labels[(int) labelPlaces.get(seq - firstSeq)];
    }

    long earliest() {
        return times.least;
    }

    long latest() {
        return times.greatest;
    }

    int count(Labels.Mask mask) {
        int count = 0;
        for (int i = 0; i < labels.length; i++) {
            count += mask.picks(labels[i]) ? labelCounts[i] : 0;
        }
        return count;
    }

    /** The events that name a cause whose id has this hash, in order. */
    IntStream causedBy(int hash) {
        // No seq is 0, so this pair is never found.
        int first = -Arrays.binarySearch(causes, IdTable.pair(hash, 0)) - 1;
        return Arrays.stream(causes, first, causes.length)
                .takeWhile(pair -> (int) (pair >>> 32) == hash)
                .mapToInt(pair -> (int) pair);
    }

    private static long[] distinct(long[] sorted) {
        int count = 1;
        for (long value : sorted) {
            if (value != sorted[count - 1]) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
