package io.agentdashboard.api.run;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking a run's hash-chained event log.
 *
 * @param events how many were checked
 * @param head the last one's hash
 * @param problem where the chain breaks or why not all of it was checked; null if all of it is intact
 * @param read how many events there are of each kind that the source understands
 * @param skipped how many events of each kind the source does not understand, and so shows nowhere
 * @param broken whether the problem proves that events were changed or lost
 */
public record Integrity(
        long events,
        @Nullable String head,
        @Nullable String problem,
        Map<String, Long> read,
        Map<String, Long> skipped,
        boolean broken) {

    public Integrity {
        read = Collections.unmodifiableMap(new TreeMap<>(read));
        skipped = Collections.unmodifiableMap(new TreeMap<>(skipped));
    }

    /** One with no proof of a change. */
    public Integrity(
            long events,
            @Nullable String head,
            @Nullable String problem,
            Map<String, Long> read,
            Map<String, Long> skipped) {
        this(events, head, problem, read, skipped, false);
    }
}
