package io.agentdashboard.eventloom.internal.index;

import java.util.Arrays;

/** An array that only grows. So the array at one moment, with the size at that moment, is a snapshot. */
final class Longs {

    private long[] values = new long[8];
    private int size;

    void add(long value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    int size() {
        return size;
    }

    long[] sorted() {
        long[] copy = Arrays.copyOf(values, size);
        Arrays.sort(copy);
        return copy;
    }

    long[] array() {
        return values;
    }
}
