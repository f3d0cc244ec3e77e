package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.EventLogSource;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What an {@link EventLogSource} must do. It must have read a log with from 2 to 1,000 events. */
public interface EventLogSourceContract extends DataSourceContract {

    @Override
    EventLogSource source();

    @Test
    default void describesEachLog() {
        List<EventLog> logs = source().logs();
        assertEquals(
                logs.stream().sorted(Comparator.comparing(EventLog::id)).toList(),
                logs,
                "not in the order of their ids");
        assertTrue(logs.stream().anyMatch(log -> log.events() >= 2), "give one log two events");
        for (EventLog log : logs) {
            List<Event> events = source().events(EventFilter.all(log.id()), null, 1000);
            assertEquals(Optional.of(log), source().log(log.id()));
            assertEquals(log.events(), events.size(), "the count of " + log.id());
            assertEquals(
                    events.stream().max(Comparator.comparingLong(Event::seq)).orElse(null), log.last());
        }
    }

    @Test
    default void pagesNewestFirstAcrossLogs() {
        EventFilter filter = EventFilter.all(null);
        List<Event> all = source().events(filter, null, 1000);
        assertEquals(all.stream().sorted(Comparator.comparing(Event::position)).toList(), all, "not in order");
        Event.Position after = null;
        for (Event event : all) {
            assertEquals(List.of(event), source().events(filter, after, 1), "the page after " + after);
            after = event.position();
        }
        assertEquals(List.of(), source().events(filter, after, 1), "the page after the last event");
    }

    @Test
    default void listsCountsAndExportsAgreeOnAFilter() {
        List<Event> all = source().events(EventFilter.all(null), null, 1000);
        Event some = all.get(0);
        Instant end = some.at().plusSeconds(1);
        EventFilter filter =
                new EventFilter(some.logId(), some.type(), some.actor(), some.thread(), Instant.EPOCH, end, "");
        List<Event> expected = all.stream()
                .filter(event -> event.logId().equals(some.logId())
                        && event.type().equals(some.type())
                        && event.actor().equals(some.actor())
                        && event.thread().equals(some.thread()))
                .toList();
        assertEquals(expected, source().events(filter, null, 1000));
        assertEquals(
                List.of((long) expected.size(), 0L),
                source().counts(filter, Instant.EPOCH, Duration.between(Instant.EPOCH, end), 2));
        assertEquals(
                expected.stream().mapToLong(Event::seq).min().orElseThrow(),
                source().lines(some.logId(), filter, 0).get(0).seq());
        assertEquals(
                some, source().event(some.logId(), some.seq()).orElseThrow().event());
    }

    @Test
    default void anUnknownLogHasNothing() {
        String id = "../no ' such % log";
        assertEquals(Optional.empty(), source().log(id));
        assertEquals(Optional.empty(), source().event(id, 1));
        assertEquals(Optional.empty(), source().event(source().logs().get(0).id(), Long.MAX_VALUE));
        assertEquals(List.of(), source().events(EventFilter.all(id), null, 10));
        assertEquals(List.of(), source().lines(id, EventFilter.all(id), 0));
    }
}
