package io.agentdashboard.api.call;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sums over some calls.
 *
 * @param total over all of them
 * @param byModel for each model, most calls first
 * @param nodeIds the nodes that they were made for; the first few hundred are enough
 * @param notes what a reader should know, such as what the store does not record
 * @param missingTextNote how to get a call's text recorded, for where there is none
 */
public record CallSummary(
        Usage total, List<Usage> byModel, List<String> nodeIds, List<String> notes, String missingTextNote) {

    public CallSummary {
        byModel = List.copyOf(byModel);
        nodeIds = List.copyOf(nodeIds);
        notes = List.copyOf(notes);
    }

    /**
     * What a set of calls used. A sum or mean is over those calls that recorded the value.
     *
     * @param model their model; null in the total
     * @param calls how many there are
     * @param callsWithTokens how many of them recorded tokens
     * @param tokensIn the sum over their prompts
     * @param tokensOut the sum over their responses
     * @param totalLatencyMillis the time spent in them
     * @param meanLatencyMillis the mean of their latencies
     * @param p95LatencyMillis the latency that 95 in 100 do not exceed
     */
    public record Usage(
            @Nullable String model,
            long calls,
            long callsWithTokens,
            @Nullable Long tokensIn,
            @Nullable Long tokensOut,
            @Nullable Long totalLatencyMillis,
            @Nullable Long meanLatencyMillis,
            @Nullable Long p95LatencyMillis) {}
}
