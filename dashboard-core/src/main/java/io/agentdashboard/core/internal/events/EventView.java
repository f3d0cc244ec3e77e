package io.agentdashboard.core.internal.events;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.log.CausalLink;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventDetail;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.MemoryView;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One event: its payload, its place in the chain, and the events that it is tied to. */
public final class EventView extends MemoryView {

    /**
     * The page.
     *
     * @param citedHash the hash in the citation that led here
     * @param citedHashMatches null if no citation did
     * @param before the event before it in the chain; null if it is the first, or that line is bad
     */
    public record Model(
            LogSession session,
            EventRow event,
            @Nullable String id,
            @Nullable String previousHash,
            String citation,
            Map<String, @Nullable Object> payload,
            @Nullable String sensitivity,
            List<String> redactedPaths,
            List<Cited> citations,
            List<Tie> links,
            @Nullable EventRow before,
            @Nullable EventRow after,
            @Nullable String citedHash,
            @Nullable Boolean citedHashMatches,
            List<String> notes) {

        public Outline outline() {
            return Outline.of(payload, redactedPaths, citations);
        }
    }

    /** A cause or an effect. The event is null if the log does not hold it. */
    public record Tie(
            CausalLink.Role role, String id, @Nullable EventRow event) {}

    public EventView() {
        super("/sessions/{id}/events/{seq}", "Event", "log-events", EventLogSource.class, OptionalInt.empty());
    }

    @Override
    public Model model(ViewRequest request) {
        EventLogSource source = request.source(EventLogSource.class);
        EventLog log = LogOverviewView.log(request);
        String asked = request.pathValue("seq");
        long seq = asked.matches("[0-9]{1,18}") ? Long.parseLong(asked) : 0;
        EventDetail detail =
                source.event(log.id(), seq).orElseThrow(() -> ViewException.notFound(whyMissing(log, asked, seq)));
        Function<Event, EventRow> rows = EventRow.maker(source);
        Function<Long, Optional<EventRow>> neighbour =
                other -> source.event(log.id(), other).map(EventDetail::event).map(rows);
        Optional<String> cited = request.parameter("hash")
                .map(hash -> hash.toLowerCase(Locale.ROOT).replaceFirst("^sha256:", ""))
                .filter(hash -> !hash.isEmpty());
        return new Model(
                LogSession.of(source, log),
                rows.apply(detail.event()),
                detail.id(),
                detail.previousHash(),
                detail.citation(),
                detail.payload(),
                detail.sensitivity(),
                detail.redactedPaths(),
                detail.citations().stream()
                        .map(citation -> Cited.of(citation, rows))
                        .toList(),
                source.links(log.id(), seq).stream()
                        .map(link ->
                                new Tie(link.role(), link.id(), link.event() == null ? null : rows.apply(link.event())))
                        .toList(),
                neighbour.apply(seq - 1).orElse(null),
                neighbour.apply(seq + 1).orElse(null),
                cited.orElse(null),
                cited.map(requireNonNullElse(detail.event().hash(), "")::startsWith)
                        .orElse(null),
                detail.notes());
    }

    private static String whyMissing(EventLog log, String asked, long seq) {
        return log.chain().badLines().stream()
                .filter(bad -> bad.seq() == seq)
                .findFirst()
                .map(bad -> "Line " + bad.line() + " stands in the place of event " + seq + ". " + bad.cause())
                .orElse(
                        log.chain().percentRead() < 100
                                ? "Event '" + asked + "' has not been read yet."
                                : "This log has no event '" + asked + "'.");
    }
}
