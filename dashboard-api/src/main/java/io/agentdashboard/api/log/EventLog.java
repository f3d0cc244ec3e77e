package io.agentdashboard.api.log;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One log, as far as it has been read.
 *
 * @param id any text, unique within the source
 * @param path where it is stored
 * @param events how many it holds
 * @param earliestAt the earliest {@link Event#at()}, which need not be that of the first event
 * @param latestAt the latest {@link Event#at()}
 * @param last the event at the end of the chain
 * @param chain whether it is intact
 * @param profile what it records
 * @param notes what a reader should know, such as that the file has been rewritten
 */
public record EventLog(
        String id,
        String path,
        long events,
        @Nullable Instant earliestAt,
        @Nullable Instant latestAt,
        @Nullable Event last,
        Chain chain,
        LogProfile profile,
        List<String> notes) {

    public EventLog {
        requireNonNull(id, "id");
        requireNonNull(chain, "chain");
        requireNonNull(profile, "profile");
        notes = List.copyOf(notes);
    }
}
