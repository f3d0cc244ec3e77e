package io.agentdashboard.api.log;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All of one event.
 *
 * @param event its envelope
 * @param id the id that its writer gave it
 * @param previousHash the hash that it names as the one before it
 * @param citation how to cite it
 * @param payload JSON values: maps, lists, strings, numbers, booleans and nulls
 * @param sensitivity how its writer classified it
 * @param redactedPaths where its writer removed a secret, like {@code a.b[2].c}
 * @param citations those that its payload holds
 * @param notes what a reader should know, such as that the payload is encrypted
 */
public record EventDetail(
        Event event,
        @Nullable String id,
        @Nullable String previousHash,
        String citation,
        Map<String, @Nullable Object> payload,
        @Nullable String sensitivity,
        List<String> redactedPaths,
        List<Citation> citations,
        List<String> notes) {

    public EventDetail {
        payload = Collections.unmodifiableMap(new LinkedHashMap<>(payload));
        redactedPaths = List.copyOf(redactedPaths);
        citations = List.copyOf(citations);
        notes = List.copyOf(notes);
    }
}
