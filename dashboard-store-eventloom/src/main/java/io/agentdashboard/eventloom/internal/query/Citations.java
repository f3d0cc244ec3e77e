package io.agentdashboard.eventloom.internal.query;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.log.Citation;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.eventloom.internal.follow.Log;
import io.agentdashboard.eventloom.internal.follow.Logs;
import io.agentdashboard.eventloom.internal.line.Payloads;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** References of the form {@code eventloom://thread/events/seq#hash}, in which nothing is escaped. */
public final class Citations {

    private static final String SCHEME = "eventloom://";
    private static final Pattern FORM = Pattern.compile(
            SCHEME + "((?:(?!" + SCHEME + ").){1,256}?)/events/([0-9]{1,18})(?![0-9])(?:#([0-9a-zA-Z]{1,64}))?");
    private static final int MAX_RESOLVED = 100;

    private final Logs logs;

    public Citations(Logs logs) {
        this.logs = logs;
    }

    public static String of(Event event) {
        return of(event.thread(), event.seq(), event.hash());
    }

    public static String of(String threadOrSession, long seq, @Nullable String hash) {
        return SCHEME + threadOrSession + "/events/" + seq + (hash == null ? "" : "#" + hash);
    }

    public Optional<Citation> resolve(String text, @Nullable Log home) {
        Matcher parts = FORM.matcher(text.strip());
        return parts.matches() ? Optional.of(resolve(parts, home)) : Optional.empty();
    }

    /** The first citations in a payload of the log {@code home}. */
    List<Citation> in(Map<String, @Nullable Object> payload, Log home) {
        Map<String, Citation> found = new LinkedHashMap<>();
        Payloads.forEachText(payload, text -> {
            for (Matcher parts = FORM.matcher(text); found.size() < MAX_RESOLVED && parts.find(); ) {
                if (!found.containsKey(parts.group())) {
                    found.put(parts.group(), resolve(parts, home));
                }
            }
        });
        return List.copyOf(found.values());
    }

    /** The name is a session's or a thread's, and several logs can hold one thread. Then the hash tells which. */
    private Citation resolve(MatchResult parts, @Nullable Log home) {
        String name = parts.group(1);
        long seq = Long.parseLong(parts.group(2));
        String hash = requireNonNullElse(parts.group(3), "").toLowerCase(Locale.ROOT);
        Stream<Log> withThread = Stream.concat(Stream.ofNullable(home), logs.byId().values().stream())
                .filter(log -> log.index().hasThread(name));
        Event first = null;
        for (Log log : Stream.concat(logs.matching(name).stream(), withThread)
                .filter(log -> log.index().isEvent(seq))
                .toList()) {
            Event event = log.read(reader -> reader.event((int) seq));
            if (hash.isEmpty() || requireNonNullElse(event.hash(), "").startsWith(hash)) {
                return new Citation(
                        parts.group(), hash.isEmpty() ? Citation.State.UNCHECKED : Citation.State.MATCHES, hash, event);
            }
            first = requireNonNullElse(first, event);
        }
        return new Citation(
                parts.group(), first == null ? Citation.State.NOT_FOUND : Citation.State.HASH_MISMATCH, hash, first);
    }
}
