package io.agentdashboard.api.call;

import org.jspecify.annotations.Nullable;

/**
 * Picks among a run's calls.
 *
 * @param runId the run
 * @param model only calls to this model, or null for all
 * @param nodeId only calls for this node, or null for all
 * @param text only calls whose prompt or response contains this, in any case
 */
public record CallFilter(
        String runId, @Nullable String model, @Nullable String nodeId, String text) {

    public static CallFilter all(String runId) {
        return new CallFilter(runId, null, null, "");
    }
}
