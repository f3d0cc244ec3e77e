package io.agentdashboard.api.call;

import io.agentdashboard.api.run.RunSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The capability of holding a run's model calls. Call ids are outside text, straight from a URL. */
public interface ModelCallSource extends RunSource {

    /**
     * The calls that match, newest first.
     *
     * @param after the id of the last call of the page before, or null to start with the newest
     * @param limit the most calls to return
     */
    List<ModelCall> calls(CallFilter filter, @Nullable String after, int limit);

    /** The sums over all the calls that match. */
    CallSummary callSummary(CallFilter filter);

    Optional<ModelCall> call(String runId, String callId);

    /** The start of a call's prompt or response, or empty if that was not recorded. */
    Optional<CallText> callText(String runId, String callId, CallText.Part part, int maxCharacters);

    /** What to charge for a model whose price has not been configured. */
    default Optional<Price> defaultPrice() {
        return Optional.empty();
    }
}
