package io.agentdashboard.eventloom.internal.rules;

import io.agentdashboard.eventloom.internal.line.Timestamps;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A relation as one event states it. Its ends are named, and nothing more.
 *
 * @param inference null if it is asserted
 * @param retraction if the event ends the relation, and does not begin it
 */
public record RelationFact(
        String from,
        String type,
        String to,
        @Nullable Inference inference,
        @Nullable Retraction retraction) {

    private static final Pattern TYPE = Pattern.compile("[a-z][a-z0-9_]{0,63}");

    /** How a relation was concluded. */
    public record Inference(
            @Nullable Double confidence, @Nullable String method, Map<String, Object> evidence) {}

    /** Each time is {@link Timestamps#UNREADABLE} if the event does not give it. */
    public record Retraction(long validFrom, long validTo) {}

    /** Zaxy fails to project any other. */
    public boolean hasLegalType() {
        return TYPE.matcher(type).matches();
    }
}
