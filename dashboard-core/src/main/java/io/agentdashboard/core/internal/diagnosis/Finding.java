package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.core.internal.common.Link;
import org.jspecify.annotations.Nullable;

/**
 * Something that is wrong, or worth knowing.
 *
 * @param kind the rule that found it
 * @param message one sentence with the numbers, which quotes no prompt, file or memory
 * @param link where the evidence is
 */
public record Finding(
        String kind,
        Severity severity,
        String source,
        @Nullable String sessionId,
        @Nullable String nodeId,
        String message,
        Link link) {

    /** How much it matters, the least first. */
    public enum Severity {
        INFO,
        /** It may still come right. */
        WARNING,
        ERROR
    }
}
