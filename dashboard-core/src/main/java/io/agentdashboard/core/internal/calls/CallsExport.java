package io.agentdashboard.core.internal.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.view.Download;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Csv;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Every call that matches the filter, without its texts, as CSV. It is written a batch at a time. */
public final class CallsExport extends BuiltInView {

    private static final int BATCH = 5000;

    private static final String HEADER = "id,time,model,node,actor,tokens_in,tokens_out,latency_ms,estimated_cost_usd";

    private final Prices prices;

    public CallsExport(Prices prices) {
        super("/sessions/{id}/llm/csv", "Model calls", "calls", ModelCallSource.class, OptionalInt.empty());
        this.prices = prices;
    }

    @Override
    public Download model(ViewRequest request) {
        ModelCallSource source = request.source(ModelCallSource.class);
        CallFilter filter = CallsView.filter(request);
        Prices.Tariff tariff = prices.tariff(source);
        // Read now, so that a source that is down gives an error instead of an empty file.
        List<ModelCall> first = source.calls(filter, null, BATCH);
        return new Download("model-calls-" + filter.runId() + ".csv", Csv.MEDIA_TYPE, out -> {
            out.write(Csv.header(HEADER));
            List<ModelCall> batch = first;
            while (!batch.isEmpty()) {
                out.write(batch.stream()
                        .map(call -> line(PricedCall.of(call, tariff)))
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
                batch = batch.size() < BATCH
                        ? List.of()
                        : source.calls(filter, batch.get(batch.size() - 1).id(), BATCH);
            }
        });
    }

    private static String line(PricedCall call) {
        String cost = call.costUsd() == null
                ? null
                : BigDecimal.valueOf(call.costUsd()).stripTrailingZeros().toPlainString();
        return Csv.line(
                call.id(),
                call.at(),
                call.model(),
                call.nodeId(),
                call.actor(),
                call.tokensIn(),
                call.tokensOut(),
                call.latencyMs(),
                cost);
    }
}
