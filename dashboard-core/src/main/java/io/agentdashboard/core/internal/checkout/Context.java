package io.agentdashboard.core.internal.checkout;

import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.RecallSource;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A piece of memory that a lane found.
 *
 * @param source how it was found: {@code verbatim}, {@code exact}, {@code keyword}, {@code traversal} or {@code
 *     packet_memory}
 * @param trust that of its event; null if there is none to check
 * @param type of its event or entity
 * @param preview the gist of the content, for people
 * @param summaryEventSeq the earlier event that an entity's summary is inherited from
 * @param nodeId the entity that it is, in the graph
 */
public record Context(
        String content,
        String source,
        double score,
        @Nullable String citation,
        @Nullable Instant validFrom,
        @Nullable Instant validTo,
        Lane sourceLane,
        @Nullable String entityName,
        @Nullable String entityType,
        Explanation scoreExplanation,
        @Nullable Long eventSeq,
        @Nullable String eventHash,
        Event.@Nullable Trust trust,
        boolean untrusted,
        @Nullable String nodeId,
        String type,
        String preview,
        @Nullable Long summaryEventSeq) {

    /** Where contexts come from, in the order in which they enter the pool. */
    public enum Lane {
        VERBATIM,
        GRAPH,
        PACKET_MEMORY
    }

    /**
     * How a score comes about.
     *
     * @param terms of a verbatim hit, each word's share
     * @param inferredTrust the confidence of the inferred edges on the way to it, if there are any
     */
    public record Explanation(
            String text,
            List<RecallSource.TermScore> terms,
            @Nullable Double inferredTrust) {}

    static Context ofEvent(Lane lane, Event event, String citation, String content, double score, Explanation why) {
        return new Context(
                content,
                lane.name().toLowerCase(Locale.ROOT),
                rounded(score),
                citation,
                null,
                null,
                lane,
                null,
                null,
                why,
                event.seq(),
                event.hash(),
                event.trust(),
                event.trust() == Event.Trust.UNTRUSTED,
                null,
                event.type(),
                event.preview(),
                null);
    }

    static double rounded(double score) {
        return BigDecimal.valueOf(score).setScale(4, RoundingMode.HALF_EVEN).doubleValue();
    }

    boolean cited() {
        return citation != null;
    }
}
