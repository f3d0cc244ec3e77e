package io.agentdashboard.eventloom.internal.query;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.log.CausalLink;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventDetail;
import io.agentdashboard.eventloom.internal.follow.EventReader;
import io.agentdashboard.eventloom.internal.follow.Log;
import io.agentdashboard.eventloom.internal.follow.Logs;
import io.agentdashboard.eventloom.internal.json.Form;
import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Payloads;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads single events. */
public final class Details {

    private static final int MAX_LINKS = 50;

    private Details() {}

    public static EventDetail of(Logs logs, Log log, int seq) {
        return log.read(reader -> {
            EventLine line = reader.line(seq);
            Event event = reader.event(seq, line);
            Map<String, @Nullable Object> payload = line.payload();
            payload.replaceAll((key, value) -> readable(value));
            EventLine.Security security = line.security();
            return new EventDetail(
                    event,
                    line.id(),
                    line.previousHash(),
                    Citations.of(event),
                    payload,
                    security.sensitivity(),
                    security.redactedPaths(),
                    new Citations(logs).in(payload, log),
                    notes(event, line, payload));
        });
    }

    public static List<Event> events(Log log, List<Long> seqs) {
        return log.read(reader -> {
            List<Event> events = new ArrayList<>();
            for (long seq : seqs) {
                if (log.index().isEvent(seq)) {
                    events.add(reader.event((int) seq));
                }
            }
            return events;
        });
    }

    public static List<CausalLink> links(Log log, int seq) {
        return log.read(reader -> {
            EventLine line = reader.line(seq);
            String id = line.id();
            String parent = line.parentId();
            List<String> causes = line.causedBy();
            List<CausalLink> links = new ArrayList<>();
            if (parent != null) {
                links.add(new CausalLink(CausalLink.Role.PARENT, parent, withId(log, reader, parent)));
            }
            for (String cause : causes.stream()
                    .filter(other -> !other.equals(parent))
                    .distinct()
                    .limit(MAX_LINKS)
                    .toList()) {
                links.add(new CausalLink(CausalLink.Role.CAUSE, cause, withId(log, reader, cause)));
            }
            for (int other : id == null
                    ? new int[0]
                    : log.index().causedByIdLike(id).limit(MAX_LINKS).toArray()) {
                EventLine effect = reader.line(other);
                if (Objects.equals(id, effect.parentId()) || effect.causedBy().contains(id)) {
                    links.add(new CausalLink(
                            CausalLink.Role.EFFECT, requireNonNull(effect.id()), reader.event(other, effect)));
                }
            }
            return links;
        });
    }

    /** A Double would print as Java likes, and JSON has no word for one that is not finite. */
    private static @Nullable Object readable(@Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            members.forEach((key, member) -> copy.put(key, readable(member)));
            return copy;
        }
        if (value instanceof List<?> items) {
            List<@Nullable Object> copy = new ArrayList<>();
            items.forEach(item -> copy.add(readable(item)));
            return copy;
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? new BigDecimal(Form.PYTHON.number(number)) : number.toString();
        }
        return value;
    }

    private static @Nullable Event withId(Log log, EventReader reader, String id) throws IOException {
        for (int seq : log.index().withIdLike(id)) {
            EventLine line = reader.line(seq);
            if (id.equals(line.id())) {
                return reader.event(seq, line);
            }
        }
        return null;
    }

    private static List<String> notes(Event event, EventLine line, Map<String, @Nullable Object> payload) {
        List<String> notes = new ArrayList<>();
        Long stated = line.statedSeq();
        if (stated != null && stated != event.seq()) {
            notes.add("Its line calls it event " + stated + ", but it stands in place " + event.seq() + ".");
        }
        if (event.trust() == Event.Trust.UNTRUSTED && line.hash() != null) {
            notes.add(line.hashMatches() ? "It does match its own hash." : "It does not match its own hash.");
        }
        if (Payloads.isEncrypted(payload)) {
            notes.add("The payload is encrypted. The dashboard never opens the keys, so it shows the cipher as"
                    + " it is stored.");
        }
        if (!event.timed()) {
            notes.add("Its timestamp cannot be read, so lists place it with the event before it.");
        }
        return notes;
    }
}
