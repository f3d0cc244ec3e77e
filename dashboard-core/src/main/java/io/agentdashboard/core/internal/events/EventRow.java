package io.agentdashboard.core.internal.events;

import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.core.internal.common.LogSession;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An event as pages show it.
 *
 * @param at null if its timestamp cannot be read
 * @param integrityOk that of its whole log; null until that is known
 */
public record EventRow(
        String sessionId,
        String source,
        long seq,
        @Nullable String hash,
        String timestamp,
        @Nullable Instant at,
        String type,
        String actor,
        String thread,
        String summary,
        String preview,
        Event.Trust trust,
        @Nullable Boolean integrityOk) {

    /** Makes the rows of one source, asking once about each log. Not thread-safe. */
    public static Function<Event, EventRow> maker(EventLogSource source) {
        Map<String, Optional<Boolean>> intact = new HashMap<>();
        return event -> new EventRow(
                event.logId(),
                source.id(),
                event.seq(),
                event.hash(),
                event.timestamp(),
                event.timed() ? event.at() : null,
                event.type(),
                event.actor(),
                event.thread(),
                event.summary(),
                event.preview(),
                event.trust(),
                intact.computeIfAbsent(
                                event.logId(), id -> source.log(id).map(log -> LogSession.integrityOk(log.chain())))
                        .orElse(null));
    }
}
