package io.agentdashboard.eventloom.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.StoredLine;
import io.agentdashboard.eventloom.internal.follow.Log;
import io.agentdashboard.eventloom.internal.index.Lines;
import io.agentdashboard.eventloom.internal.index.Selection;
import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import io.agentdashboard.eventloom.internal.search.TextIndex;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists, counts and exports the events that pass a filter. */
public final class EventLists {

    private static final int EXPORT_BYTES = 2 << 20;

    private final Collection<Log> logs;
    private final EventFilter filter;
    private final @Nullable Map<Integer, BitSet> withText;

    private record Hit(Log log, Event.Position position) {}

    public EventLists(Collection<Log> logs, EventFilter filter, TextIndex text) {
        this.logs = logs;
        this.filter = filter;
        this.withText = filter.text().isBlank() ? null : text.find(filter.text(), logs);
    }

    /** Only the events that make the page are read from disk. */
    public List<Event> page(Event.@Nullable Position after, int limit) {
        IdentityHashMap<Log, List<Hit>> hits = logs.stream()
                .flatMap(log -> candidates(log, after, limit))
                .sorted(Comparator.comparing(Hit::position))
                .limit(limit)
                .collect(Collectors.groupingBy(Hit::log, IdentityHashMap::new, Collectors.toList()));
        List<Event> events = new ArrayList<>();
        hits.forEach((log, own) -> log.read(reader -> {
            for (Hit hit : own) {
                events.add(reader.event((int) hit.position().seq()));
            }
            return events;
        }));
        events.sort(Comparator.comparing(Event::position));
        return events;
    }

    public List<Long> counts(Instant start, Duration period, int periods) {
        long[] counts = new long[periods];
        logs.forEach(log -> select(log)
                .count(Timestamps.micros(start), Math.max(1, TimeUnit.MICROSECONDS.convert(period)), counts));
        return Arrays.stream(counts).boxed().toList();
    }

    public List<StoredLine> lines(Log log, long afterSeq) {
        Iterator<Integer> seqs = select(log).after(afterSeq).iterator();
        return log.read(reader -> {
            List<StoredLine> lines = new ArrayList<>();
            for (int bytes = 0; bytes < EXPORT_BYTES && seqs.hasNext(); ) {
                int seq = seqs.next();
                byte[] line = reader.bytes(seq);
                // A file that has been rewritten would give pieces of lines.
                Lines.parse(line, new EventLine());
                lines.add(new StoredLine(seq, new String(line, UTF_8)));
                bytes += line.length;
            }
            return lines;
        });
    }

    private Stream<Hit> candidates(Log log, Event.@Nullable Position after, int limit) {
        long beforeTime = Long.MAX_VALUE;
        long beforeSeq = 0;
        if (after != null) {
            int order = log.id().compareTo(after.logId());
            beforeTime = Timestamps.micros(after.at());
            beforeSeq = order == 0 ? after.seq() : order < 0 ? Long.MAX_VALUE : 0;
        }
        return select(log).newest(beforeTime, beforeSeq, limit).stream()
                .map(seq -> new Hit(
                        log, new Event.Position(Timestamps.instant(log.index().time(seq)), log.id(), seq)));
    }

    private Selection select(Log log) {
        return log.index()
                .select(filter, withText == null ? null : withText.getOrDefault(log.generation(), new BitSet()));
    }
}
