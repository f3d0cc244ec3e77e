package io.agentdashboard.core.internal.calls;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallSummary;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.call.Price;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Slice;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A run's model calls, a page at a time, with their sums. */
public final class CallsView extends BuiltInView {

    private static final int DEFAULT_LIMIT = 50;
    private static final int MAX_LIMIT = 500;

    /**
     * The page. The sums are over the calls that match the filter.
     *
     * @param modelNames what the filter offers
     * @param nodeIds what the filter offers
     * @param textAllowed whether the caller may read prompts and responses
     */
    public record Model(
            String sessionId,
            Usage totals,
            List<Usage> models,
            List<PricedCall> calls,
            @Nullable String nextCursor,
            List<String> modelNames,
            List<String> nodeIds,
            boolean textAllowed,
            List<String> notes) {

        public boolean hasActors() {
            return calls.stream().anyMatch(call -> call.actor() != null || call.action() != null);
        }

        /** Whether there is more to a call than its text. */
        public boolean hasMeasurements() {
            return calls.stream()
                    .anyMatch(call -> call.at() != null
                            || call.model() != null
                            || call.tokensIn() != null
                            || call.latencyMs() != null);
        }
    }

    /** The sums for one model, or for all. */
    public record Usage(
            @Nullable String model,
            long calls,
            long callsWithTokens,
            @Nullable Long tokensIn,
            @Nullable Long tokensOut,
            @Nullable Double costUsd,
            @Nullable Price price,
            @Nullable Long meanLatencyMs,
            @Nullable Long p95LatencyMs) {

        static Usage of(CallSummary.Usage usage, @Nullable Double cost, @Nullable Price price) {
            return new Usage(
                    usage.model(),
                    usage.calls(),
                    usage.callsWithTokens(),
                    usage.tokensIn(),
                    usage.tokensOut(),
                    cost,
                    price,
                    usage.meanLatencyMillis(),
                    usage.p95LatencyMillis());
        }
    }

    private final Prices prices;

    public CallsView(Prices prices) {
        super("/sessions/{id}/llm", "Model calls", "calls", ModelCallSource.class, OptionalInt.of(30));
        this.prices = prices;
    }

    /** Searching the texts reveals them, so it needs the same clearance as reading them. */
    static CallFilter filter(ViewRequest request) {
        String text = request.parameter("q").orElse("").strip();
        if (!text.isEmpty() && !request.clearance().allows(Sensitivity.CONFIDENTIAL)) {
            throw ViewException.forbidden("Prompts and responses are confidential, which is above your clearance.");
        }
        return new CallFilter(
                request.run().id(),
                request.parameter("model").orElse(null),
                request.parameter("node").orElse(null),
                text);
    }

    @Override
    public Model model(ViewRequest request) {
        int limit = request.intParameter("limit", DEFAULT_LIMIT, 1, MAX_LIMIT);
        ModelCallSource source = request.source(ModelCallSource.class);
        CallFilter filter = filter(request);
        Prices.Tariff tariff = prices.tariff(source);
        CallSummary matching = source.callSummary(filter);
        CallSummary all = filter.equals(CallFilter.all(filter.runId()))
                ? matching
                : source.callSummary(CallFilter.all(filter.runId()));
        Slice<ModelCall> page = Slice.of(
                source.calls(filter, request.parameter("cursor").orElse(null), limit + 1), limit, ModelCall::id);
        List<Usage> models = priced(matching, tariff);
        return new Model(
                filter.runId(),
                Usage.of(matching.total(), totalCost(models), null),
                models,
                page.items().stream().map(call -> PricedCall.of(call, tariff)).toList(),
                page.nextCursor(),
                all.byModel().stream()
                        .map(CallSummary.Usage::model)
                        .filter(Objects::nonNull)
                        .toList(),
                all.nodeIds(),
                request.clearance().allows(Sensitivity.CONFIDENTIAL),
                all.notes());
    }

    /** The sums over all of a run's calls. */
    public static Usage totals(ModelCallSource source, String runId, Prices prices) {
        CallSummary summary = source.callSummary(CallFilter.all(runId));
        return Usage.of(summary.total(), totalCost(priced(summary, prices.tariff(source))), null);
    }

    private static List<Usage> priced(CallSummary summary, Prices.Tariff tariff) {
        return summary.byModel().stream()
                .map(usage -> Usage.of(
                        usage,
                        tariff.cost(usage.model(), usage.tokensIn(), usage.tokensOut()),
                        tariff.of(usage.model())))
                .toList();
    }

    /** A sum that left out a model with tokens but no price would read as the whole. */
    private static @Nullable Double totalCost(List<Usage> models) {
        List<Usage> counted =
                models.stream().filter(usage -> usage.callsWithTokens() > 0).toList();
        if (counted.isEmpty() || counted.stream().anyMatch(usage -> usage.costUsd() == null)) {
            return null;
        }
        return Prices.Tariff.round(counted.stream()
                .mapToDouble(usage -> requireNonNull(usage.costUsd()))
                .sum());
    }
}
