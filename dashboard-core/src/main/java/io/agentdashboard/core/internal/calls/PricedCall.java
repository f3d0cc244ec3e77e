package io.agentdashboard.core.internal.calls;

import io.agentdashboard.api.call.ModelCall;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A call with its estimated cost. */
public record PricedCall(
        String id,
        @Nullable Instant at,
        @Nullable String model,
        @Nullable String nodeId,
        @Nullable String actor,
        @Nullable String action,
        @Nullable Long tokensIn,
        @Nullable Long tokensOut,
        @Nullable Long latencyMs,
        @Nullable Double costUsd) {

    static PricedCall of(ModelCall call, Prices.Tariff tariff) {
        return new PricedCall(
                call.id(),
                call.at(),
                call.model(),
                call.nodeId(),
                call.actor(),
                call.action(),
                call.tokensIn(),
                call.tokensOut(),
                call.latencyMillis(),
                tariff.cost(call.model(), call.tokensIn(), call.tokensOut()));
    }
}
