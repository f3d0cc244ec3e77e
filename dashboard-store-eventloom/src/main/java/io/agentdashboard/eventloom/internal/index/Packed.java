package io.agentdashboard.eventloom.internal.index;

/** Numbers kept as their distance from the least of them, in as few bits as that takes. Immutable. */
final class Packed {

    final long least;
    final long greatest;

    private final int bits;
    private final long[] words;

    /** Of the first {@code count} values, which must be one or more. */
    Packed(long[] values, int count) {
        long low = values[0];
        long high = low;
        for (int i = 1; i < count; i++) {
            low = Math.min(low, values[i]);
            high = Math.max(high, values[i]);
        }
        least = low;
        greatest = high;
        bits = Long.SIZE - Long.numberOfLeadingZeros(high - low);
        words = new long[count * bits / Long.SIZE + 1];
        for (int i = 0; i < count; i++) {
            int word = i * bits / Long.SIZE;
            int shift = i * bits % Long.SIZE;
            words[word] |= (values[i] - low) << shift;
            if (shift + bits > Long.SIZE) {
                words[word + 1] = (values[i] - low) >>> (Long.SIZE - shift);
            }
        }
    }

    long get(int index) {
        int word = index * bits / Long.SIZE;
        int shift = index * bits % Long.SIZE;
        long value = words[word] >>> shift;
        if (shift + bits > Long.SIZE) {
            value |= words[word + 1] << (Long.SIZE - shift);
        }
        return least + (bits == Long.SIZE ? value : value & ((1L << bits) - 1));
    }
}
