package io.agentdashboard.eventloom.internal.index;

import java.util.List;
import java.util.stream.Stream;

/** From an event's id to the seqs that may have it. Only a hash is kept, so the caller compares. Thread-safe. */
final class IdTable {

    /** Unknown to a log's writer, so that no choice of ids can make them all collide. */
    private static final long SEED = System.nanoTime();

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** A hash in the upper half and a seq in the lower, or 0. */
    private long[] slots = new long[16];

    private int size;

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
        if (++size > slots.length / 4 * 3) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long pair : old) {
                if (pair != 0) {
                    put(pair);
                }
            }
        }
        put(pair(hash, seq));
    }

    /** Lowest first. */
    synchronized List<Integer> candidates(int hash) {
        List<Integer> seqs = List.of();
        for (int i = home(hash); slots[i] != 0; i = (i + 1) & (slots.length - 1)) {
            if ((int) (slots[i] >>> 32) == hash) {
                seqs = Stream.concat(seqs.stream(), Stream.of((int) slots[i]))
                        .sorted()
                        .toList();
            }
        }
        return seqs;
    }

    private void put(long pair) {
        int i = home((int) (pair >>> 32));
        while (slots[i] != 0) {
            i = (i + 1) & (slots.length - 1);
        }
        slots[i] = pair;
    }

    /** By the top bits, so that growing fills the new table from front to back. */
    private int home(int hash) {
        return hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
    }
}
