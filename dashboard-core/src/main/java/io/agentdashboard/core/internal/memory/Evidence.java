package io.agentdashboard.core.internal.memory;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.graph.Origin;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.RecallSource;
import io.agentdashboard.core.internal.common.ChosenLog;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The event that something comes from, checked against the log.
 *
 * @param hash as the graph has it
 * @param trust null if the log does not have the event
 */
public record Evidence(
        long seq,
        @Nullable String hash,
        @Nullable String citation,
        Event.@Nullable Trust trust,
        @Nullable String type,
        @Nullable String actor,
        @Nullable Instant at,
        @Nullable String preview,
        List<String> warnings) {

    private static final int CITED_DIGITS = 12;

    /** Reads the events of some origins at once, and gives each origin's evidence. */
    public static final class Finder {

        private final SessionMemory memory;
        private final Map<Long, Event> events = new HashMap<>();
        private final Map<Origin, Evidence> found = new HashMap<>();

        public Finder(SessionMemory memory, Stream<@Nullable Origin> origins) {
            this.memory = memory;
            ChosenLog log = memory.log();
            if (log != null) {
                List<Long> seqs = origins.filter(Objects::nonNull)
                        .map(Origin::seq)
                        .distinct()
                        .toList();
                log.source().eventsAt(log.id(), seqs).forEach(event -> events.put(event.seq(), event));
            }
        }

        public Optional<Event> event(Origin origin) {
            return Optional.ofNullable(events.get(origin.seq()))
                    .filter(event -> origin.hash() == null || origin.hash().equals(event.hash()));
        }

        public @Nullable Evidence of(@Nullable Origin origin) {
            return origin == null ? null : found.computeIfAbsent(origin, this::check);
        }

        private Evidence check(Origin origin) {
            String hash = origin.hash();
            String citation = memory.log() != null && memory.log().source() instanceof RecallSource source
                    ? source.citation(
                            memory.sessionId(),
                            origin.seq(),
                            hash == null ? null : hash.substring(0, Math.min(CITED_DIGITS, hash.length())))
                    : null;
            Event event = event(origin).orElse(null);
            if (event != null) {
                return new Evidence(
                        origin.seq(),
                        hash,
                        citation,
                        event.trust(),
                        event.type(),
                        event.actor(),
                        event.at(),
                        event.preview(),
                        warnings(event.trust()));
            }
            boolean logIsRead = memory.log() != null
                    && requireNonNull(memory.log().log()).chain().percentRead() == 100;
            return logIsRead
                    ? new Evidence(
                            origin.seq(),
                            hash,
                            citation,
                            Event.Trust.UNTRUSTED,
                            null,
                            null,
                            null,
                            null,
                            List.of(
                                    events.containsKey(origin.seq())
                                            ? "The log's event " + origin.seq()
                                                    + " has another hash than the one that this comes from."
                                            : "The log has no event " + origin.seq() + "."))
                    : new Evidence(
                            origin.seq(),
                            hash,
                            citation,
                            null,
                            null,
                            null,
                            null,
                            null,
                            List.of("Its event is not in any log that is being read, so it cannot be checked."));
        }
    }

    private static List<String> warnings(Event.Trust trust) {
        return switch (trust) {
            case VERIFIED -> List.of();
            case UNSEALED -> List.of("Its event has no hash, so a change to it would not show.");
            case UNTRUSTED -> List.of("Its event lies at or after a break in the log's chain.");
        };
    }
}
