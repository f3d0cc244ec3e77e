package io.agentdashboard.core.internal.chart;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Counts over time, in round periods. */
public record Histogram(long total, long periodSeconds, List<Bar> bars) {

    public static final Histogram EMPTY = new Histogram(0, 1, List.of());

    private static final int MAX_BARS = 60;
    private static final int MIN_BARS = 12;
    private static final long HOUR = 3600;
    private static final long DAY = 24 * HOUR;
    private static final long[] PERIODS = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY, 2 * DAY,
        7 * DAY, 14 * DAY, 30 * DAY
    };

    /** The count from one instant up to, but not at, another. */
    public record Bar(Instant from, Instant to, long count) {}

    /** Counts in so many periods, which follow one another from a start. */
    @FunctionalInterface
    public interface Counter {
        List<Long> count(Instant start, Duration period, int periods);
    }

    /** Covers both instants. */
    public static Histogram of(Instant first, Instant last, Counter counter) {
        long span = last.getEpochSecond() - first.getEpochSecond();
        long period = Arrays.stream(PERIODS)
                .filter(round -> span / round < MAX_BARS)
                .findFirst()
                .orElseGet(() -> DAY * (long) Scale.roundStep((double) span / DAY / MAX_BARS));
        long start = Math.floorDiv(first.getEpochSecond(), period) * period;
        List<Long> counts = counter.count(
                Instant.ofEpochSecond(start),
                Duration.ofSeconds(period),
                (int) ((last.getEpochSecond() - start) / period) + 1);
        List<Bar> bars = IntStream.range(0, counts.size())
                .mapToObj(i -> new Bar(
                        Instant.ofEpochSecond(start + i * period),
                        Instant.ofEpochSecond(start + (i + 1) * period),
                        counts.get(i)))
                .toList();
        return new Histogram(bars.stream().mapToLong(Bar::count).sum(), period, bars);
    }

    public long highest() {
        return bars.stream().mapToLong(Bar::count).max().orElse(0);
    }

    /** A few bars do not fill the width, where each would be a wall. */
    public int columns() {
        return Math.max(MIN_BARS, bars.size());
    }

    /** As a percentage. Any count above 0 can be seen. */
    public double height(Bar bar) {
        return bar.count() == 0 ? 0 : Math.max(3, Scale.percent((double) bar.count() / highest()));
    }
}
