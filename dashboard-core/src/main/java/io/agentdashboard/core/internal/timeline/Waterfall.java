package io.agentdashboard.core.internal.timeline;

import io.agentdashboard.api.run.Activity;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Timeline page. Every position is in milliseconds from {@code start}.
 *
 * @param shares where the time went, most first; together they make up the run unless nodes ran side by side
 * @param modelMs the time spent waiting for models, which is part of the shares
 * @param rows a page of the nodes, in the order that they started
 */
public record Waterfall(
        String sessionId,
        @Nullable Instant start,
        long durationMs,
        List<Share> shares,
        @Nullable Long modelMs,
        List<String> criticalPath,
        long criticalPathMs,
        List<Row> rows,
        @Nullable String nextCursor,
        List<String> notes) {

    private static final long[] TICK_SECONDS = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200
    };
    private static final int MAX_TICKS = 6;

    /** The time spent on one kind of step. */
    public record Share(String name, long ms) {}

    /** One node's work. The row with no node holds the calls that name none. */
    public record Row(
            @Nullable String nodeId,
            boolean critical,
            long durationMs,
            List<Bar> runs,
            List<Bar> steps,
            List<Bar> calls) {

        /** Its steps and calls together, in order. */
        public List<Bar> parts() {
            return Stream.concat(steps.stream(), calls.stream())
                    .sorted(Comparator.comparingLong(Bar::startMs))
                    .toList();
        }
    }

    /** A run of a node, a step or a call. An open one has not ended, and is drawn up to the last that is known. */
    public record Bar(
            String name,
            long startMs,
            long durationMs,
            boolean open,
            Activity.Outcome outcome,
            @Nullable String callId) {}

    public double percent(long millis) {
        return Math.round(10_000.0 * millis / Math.max(1, durationMs)) / 100.0;
    }

    /** Round numbers of seconds along the axis. */
    public List<Long> ticks() {
        long seconds = durationMs / 1000;
        long step = Arrays.stream(TICK_SECONDS)
                .filter(each -> seconds / each < MAX_TICKS)
                .findFirst()
                .orElse(86_400 * (seconds / 86_400 / MAX_TICKS + 1));
        return Stream.iterate(0L, tick -> tick == 0 || tick < seconds * 0.95, tick -> tick + step)
                .toList();
    }
}
