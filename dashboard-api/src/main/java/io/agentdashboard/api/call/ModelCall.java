package io.agentdashboard.api.call;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One call, without its text.
 *
 * @param id unique within the run
 * @param at when the answer was complete
 * @param model the model's name
 * @param nodeId the node that it was made for
 * @param actor the role that made it, such as {@code architect}
 * @param action what the model did, in a few words that quote nothing of its texts
 * @param tokensIn the tokens of the prompt
 * @param tokensOut the tokens of the response
 * @param latencyMillis how long it took
 */
public record ModelCall(
        String id,
        @Nullable Instant at,
        @Nullable String model,
        @Nullable String nodeId,
        @Nullable String actor,
        @Nullable String action,
        @Nullable Long tokensIn,
        @Nullable Long tokensOut,
        @Nullable Long latencyMillis) {}
