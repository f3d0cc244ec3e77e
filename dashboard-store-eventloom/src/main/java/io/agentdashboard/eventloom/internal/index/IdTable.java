package io.agentdashboard.eventloom.internal.index;

import java.util.List;
import java.util.stream.Stream;

/** From an event's id to the seqs that may have it. Only a hash is kept, so the caller compares. Thread-safe. */
final class IdTable {

    /** Unknown to a log's writer, so that no choice of ids can make them all collide. */
    private static final long SEED = System.nanoTime();

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** The table grows a part at a time, so that it never needs its own size again. */
    private static final int PARTS = 16;

    /** Each slot has a hash in its upper half and a seq in the lower, or is 0. */
    private final long[][] parts = new long[PARTS][4];

    private final int[] sizes = new int[PARTS];

    @SuppressWarnings("UnusedVariable") // It keeps the compiler from dropping the reads.
    private long prefetched;

    static int hash(String id) {
        long hash = SEED;
        for (int i = 0; i < id.length(); i++) {
            hash = (hash ^ id.charAt(i)) * MIXER;
            hash ^= hash >>> 29;
        }
        return (int) ((hash * MIXER) >>> 32);
    }

    static long pair(int hash, int seq) {
        return (long) hash << 32 | seq;
    }

    synchronized void add(int hash, int seq) {
        int part = hash & (PARTS - 1);
        if (++sizes[part] > parts[part].length / 4 * 3) {
            long[] larger = new long[2 * parts[part].length];
            for (long pair : parts[part]) {
                if (pair != 0) {
                    put(larger, pair);
                }
            }
            parts[part] = larger;
        }
        put(parts[part], pair(hash, seq));
    }

    /** Brings these lines' slots into the processor's cache. Fetched together, they take the time of a few. */
    synchronized void prefetch(List<ParsedLine> lines) {
        long sum = 0;
        for (ParsedLine line : lines) {
            if (line instanceof ParsedLine.Good event) {
                long[] slots = parts[event.idHash() & (PARTS - 1)];
                sum += slots[home(slots, event.idHash())];
            }
        }
        prefetched = sum;
    }

    /** Lowest first. */
    synchronized List<Integer> candidates(int hash) {
        long[] slots = parts[hash & (PARTS - 1)];
        List<Integer> seqs = List.of();
        for (int i = home(slots, hash); slots[i] != 0; i = (i + 1) & (slots.length - 1)) {
            if ((int) (slots[i] >>> 32) == hash) {
                seqs = Stream.concat(seqs.stream(), Stream.of((int) slots[i]))
                        .sorted()
                        .toList();
            }
        }
        return seqs;
    }

    private static void put(long[] slots, long pair) {
        int i = home(slots, (int) (pair >>> 32));
        while (slots[i] != 0) {
            i = (i + 1) & (slots.length - 1);
        }
        slots[i] = pair;
    }

    /** By the top bits, so that growing fills the new table from front to back. */
    private static int home(long[] slots, int hash) {
        return hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
    }
}
