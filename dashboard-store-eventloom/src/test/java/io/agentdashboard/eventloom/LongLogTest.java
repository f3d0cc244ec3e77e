package io.agentdashboard.eventloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs that fill several pages of the index, held against a plain filter of all their events. */
class LongLogTest {

    private static final int EVENTS = 13_000;

    @TempDir
    Path folder;

    private record Written(int seq, Instant at, String actor, boolean marked) {}

    @ParameterizedTest
    @ValueSource(ints = {0, 20_000})
    void pagesAndCountsAreThoseOfAPlainFilter(int disorderSeconds) throws IOException {
        Random random = new Random(disorderSeconds);
        SealedLog log = new SealedLog("long");
        List<Written> all = new ArrayList<>();
        for (int seq = 1; seq <= EVENTS; seq++) {
            Instant at = SealedLog.START.plusSeconds(seq / 3 + random.nextInt(disorderSeconds + 1));
            Written event =
                    new Written(seq, at, seq < 5000 && random.nextBoolean() ? "early" : "ana", random.nextInt(3) == 0);
            log.at(at).add("note.added", event.actor, event.marked ? "{'text':'marked'}" : "{}");
            all.add(event);
        }
        try (EventloomSource source = EventloomSource.watch(log.writeTo(folder))) {
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> source.health().detail().matches("Following(?!.*Indexing).*"));
            for (int trial = 0; trial < 60; trial++) {
                String actor = trial % 3 == 0 ? "early" : null;
                String text = trial % 4 == 0 ? "marked" : "";
                Instant from = SealedLog.START.plusSeconds(trial % 5 < 2 ? 0 : random.nextInt(3000));
                Instant to = from.plusSeconds(trial % 2 == 0 ? 99_999 : 1 + random.nextInt(4000));
                EventFilter filter = new EventFilter(null, null, actor, null, from, to, text);
                List<Written> expected = all.stream()
                        .filter(event ->
                                (actor == null || event.actor.equals(actor)) && (text.isEmpty() || event.marked))
                        .filter(event -> !event.at.isBefore(from) && event.at.isBefore(to))
                        .sorted(Comparator.comparing(Written::at)
                                .thenComparing(Written::seq)
                                .reversed())
                        .toList();
                int skipped = random.nextInt(expected.size() + 1);
                Written last = skipped == 0 ? null : expected.get(skipped - 1);
                long[] counts = new long[3];
                expected.stream()
                        .mapToInt(event -> (int) Duration.between(SealedLog.START, event.at)
                                        .toSeconds()
                                / 3000)
                        .filter(period -> period < counts.length)
                        .forEach(period -> counts[period]++);

                assertThat(source.events(
                                filter, last == null ? null : new Event.Position(last.at, "long", last.seq), 50))
                        .map(event -> (int) event.seq())
                        .isEqualTo(expected.stream()
                                .skip(skipped)
                                .limit(50)
                                .map(Written::seq)
                                .toList());
                assertThat(source.counts(filter, SealedLog.START, Duration.ofSeconds(3000), 3))
                        .containsExactly(counts[0], counts[1], counts[2]);
            }
        }
    }
}
