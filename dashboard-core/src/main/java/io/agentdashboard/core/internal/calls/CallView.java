package io.agentdashboard.core.internal.calls;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.call.Price;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One call with its texts. The list loads it into a row on demand. */
public final class CallView extends BuiltInView {

    private static final int SHOWN_CHARACTERS = 100_000;

    /** The page. A text is null if it was not recorded. */
    public record Model(
            String sessionId,
            PricedCall call,
            @Nullable Price price,
            @Nullable Excerpt prompt,
            @Nullable Excerpt response,
            @Nullable String missingTextNote) {}

    /** The start of a text. */
    public record Excerpt(String text, long length, boolean cut) {

        public int shown() {
            return SHOWN_CHARACTERS;
        }
    }

    private final Prices prices;

    public CallView(Prices prices) {
        super("/sessions/{id}/llm/{call}", "Model call", "calls", ModelCallSource.class, OptionalInt.empty());
        this.prices = prices;
    }

    static ModelCall call(ViewRequest request) {
        String id = request.pathValue("call");
        return request.source(ModelCallSource.class)
                .call(request.run().id(), id)
                .orElseThrow(() -> ViewException.notFound("This session has no model call '" + id + "'."));
    }

    @Override
    public Sensitivity sensitivity() {
        return Sensitivity.CONFIDENTIAL;
    }

    @Override
    public Model model(ViewRequest request) {
        ModelCallSource source = request.source(ModelCallSource.class);
        String runId = request.run().id();
        ModelCall call = call(request);
        Prices.Tariff tariff = prices.tariff(source);
        Excerpt prompt = excerpt(source.callText(runId, call.id(), CallText.Part.PROMPT, SHOWN_CHARACTERS));
        Excerpt response = excerpt(source.callText(runId, call.id(), CallText.Part.RESPONSE, SHOWN_CHARACTERS));
        String note = prompt == null || response == null
                ? source.callSummary(CallFilter.all(runId)).missingTextNote()
                : null;
        return new Model(runId, PricedCall.of(call, tariff), tariff.of(call.model()), prompt, response, note);
    }

    private static @Nullable Excerpt excerpt(Optional<CallText> text) {
        return text.map(start -> new Excerpt(start.text(), start.length(), start.length() > SHOWN_CHARACTERS))
                .orElse(null);
    }
}
