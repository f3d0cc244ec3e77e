package io.agentdashboard.core.internal.events;

import io.agentdashboard.api.log.Citation;
import io.agentdashboard.api.log.Event;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A citation as pages show it. The event is the one at the cited place, whether or not its hash is the cited one. */
public record Cited(
        String text,
        Citation.State state,
        String hash,
        @Nullable EventRow event) {

    static Cited of(Citation citation, Function<Event, EventRow> rows) {
        return new Cited(
                citation.text(),
                citation.state(),
                citation.hash(),
                citation.event() == null ? null : rows.apply(citation.event()));
    }
}
