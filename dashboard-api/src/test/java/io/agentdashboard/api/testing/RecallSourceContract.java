package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.RecallSource;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * What a {@link RecallSource} must do. The summary of one log's last event must be ASCII words that the event holds.
 */
public interface RecallSourceContract extends EventLogSourceContract {

    @Override
    RecallSource source();

    @Test
    default void recallsBestFirstAndNothingAfterTheGivenEvent() {
        int found = 0;
        for (EventLog log :
                source().logs().stream().filter(some -> some.last() != null).toList()) {
            Event last = log.last();
            List<RecallSource.Passage> passages = source().recall(log.id(), last.summary(), last.seq(), 1000);
            assertEquals(
                    passages.stream()
                            .sorted(Comparator.comparingDouble(passage -> -passage.score()))
                            .toList(),
                    passages,
                    "not best first");
            for (RecallSource.Passage passage : passages) {
                assertEquals(log.id(), passage.event().logId());
                assertEquals(
                        passage.score(),
                        passage.terms().stream()
                                .mapToDouble(RecallSource.TermScore::score)
                                .sum(),
                        1e-9,
                        "the terms must add up");
                found++;
            }
            assertTrue(
                    source().recall(log.id(), last.summary(), last.seq() - 1, 1000).stream()
                            .allMatch(passage -> passage.event().seq() < last.seq()),
                    "a later event");
        }
        assertTrue(found > 0, "nothing was recalled");
    }
}
