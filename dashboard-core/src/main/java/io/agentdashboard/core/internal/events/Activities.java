package io.agentdashboard.core.internal.events;

import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.core.internal.chart.Histogram;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** How many events there are over time. */
public final class Activities {

    private Activities() {}

    /** Of the events in some logs that match a filter. The logs only bound the time. */
    public static Histogram of(
            List<EventLogSource> sources, List<LogSession> logs, EventFilter filter, SourceProblems problems) {
        Optional<Instant> first = logs.stream()
                .map(LogSession::startedAt)
                .filter(Objects::nonNull)
                .min(Instant::compareTo)
                .map(earliest -> filter.from() != null && filter.from().isAfter(earliest) ? filter.from() : earliest);
        Optional<Instant> last = logs.stream()
                .map(LogSession::lastActivityAt)
                .filter(Objects::nonNull)
                .max(Instant::compareTo)
                .map(latest -> filter.to() != null && !filter.to().isAfter(latest)
                        ? filter.to().minusNanos(1)
                        : latest);
        if (first.isEmpty() || last.isEmpty() || first.get().isAfter(last.get())) {
            return Histogram.EMPTY;
        }
        Histogram whole = Histogram.of(first.get(), last.get(), (start, period, periods) -> {
            long[] sums = new long[periods];
            for (EventLogSource source : sources) {
                List<Long> counts = problems.attempt(source, () -> source.counts(filter, start, period, periods));
                IntStream.range(0, Math.min(periods, counts.size())).forEach(i -> sums[i] += counts.get(i));
            }
            return Arrays.stream(sums).boxed().toList();
        });
        return new Histogram(
                whole.total(),
                whole.periodSeconds(),
                whole.bars().stream().map(bar -> clipped(filter, bar)).toList());
    }

    /** So that narrowing to a bar gives just the events that it counts. */
    private static Histogram.Bar clipped(EventFilter filter, Histogram.Bar bar) {
        return new Histogram.Bar(
                filter.from() != null && filter.from().isAfter(bar.from()) ? filter.from() : bar.from(),
                filter.to() != null && filter.to().isBefore(bar.to()) ? filter.to() : bar.to(),
                bar.count());
    }
}
