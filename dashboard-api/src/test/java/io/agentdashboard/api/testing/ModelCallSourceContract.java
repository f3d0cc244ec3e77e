package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallSummary;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.run.Run;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a {@link ModelCallSource} must do. One run must have at least two calls, and one call a response. */
public interface ModelCallSourceContract extends RunSourceContract {

    @Override
    ModelCallSource source();

    @Test
    default void callsPageFilterAndAddUp() {
        int most = 0;
        for (Run run : allRuns()) {
            List<ModelCall> all = Paging.check(
                    (after, limit) -> source().calls(CallFilter.all(run.id()), after, limit), ModelCall::id);
            CallSummary summary = source().callSummary(CallFilter.all(run.id()));
            assertEquals(all.size(), summary.total().calls());
            assertEquals(
                    all.size(),
                    summary.byModel().stream()
                            .mapToLong(CallSummary.Usage::calls)
                            .sum());
            assertEquals(
                    all.stream()
                            .map(ModelCall::tokensIn)
                            .filter(Objects::nonNull)
                            .reduce(Long::sum)
                            .orElse(null),
                    summary.total().tokensIn());
            for (ModelCall call : all) {
                assertEquals(Optional.of(call), source().call(run.id(), call.id()));
                List<ModelCall> alike = all.stream()
                        .filter(other -> call.model() == null || call.model().equals(other.model()))
                        .filter(other -> call.nodeId() == null || call.nodeId().equals(other.nodeId()))
                        .toList();
                assertEquals(
                        alike, source().calls(new CallFilter(run.id(), call.model(), call.nodeId(), ""), null, 1000));
            }
            assertEquals(Optional.empty(), source().call(run.id(), "' OR 1=1 --"));
            most = Math.max(most, all.size());
        }
        assertTrue(most >= 2, "give one run two calls");
    }

    @Test
    default void aTextIsCutAsAskedAndFoundBySearch() {
        int texts = 0;
        for (Run run : allRuns()) {
            for (ModelCall call : source().calls(CallFilter.all(run.id()), null, 1000)) {
                CallText whole = source().callText(run.id(), call.id(), CallText.Part.RESPONSE, Integer.MAX_VALUE)
                        .orElse(null);
                if (whole != null) {
                    texts++;
                    assertEquals(
                            Optional.of(CallText.of(whole.text(), 1)),
                            source().callText(run.id(), call.id(), CallText.Part.RESPONSE, 1));
                    CallFilter search =
                            new CallFilter(run.id(), null, null, whole.text().toLowerCase(Locale.ROOT));
                    assertTrue(source().calls(search, null, 1000).contains(call), "its own response does not find it");
                }
            }
            assertEquals(List.of(), source().calls(new CallFilter(run.id(), null, null, "%no such text%"), null, 1000));
        }
        assertTrue(texts > 0, "give one call a response");
    }
}
