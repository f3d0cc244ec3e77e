package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.decision.DecisionSource;
import io.agentdashboard.api.run.Run;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** What a {@link DecisionSource} must do. One run must have a decision. */
public interface DecisionSourceContract extends RunSourceContract {

    @Override
    DecisionSource source();

    @Test
    default void decisionsPageFilterAndMatchTheirCounts() {
        int decisions = 0;
        for (Run run : allRuns()) {
            for (Decision.Kind kind : Decision.Kind.values()) {
                List<Decision> all = Paging.check(
                        (after, limit) -> source().decisions(run.id(), kind, null, after, limit), Decision::id);
                assertEquals(all.size(), source().decisionCounts(run.id(), null).getOrDefault(kind, 0L), kind.name());
                all.stream()
                        .map(Decision::nodeId)
                        .filter(Objects::nonNull)
                        .distinct()
                        .forEach(node -> {
                            List<Decision> own = all.stream()
                                    .filter(decision -> node.equals(decision.nodeId()))
                                    .toList();
                            assertEquals(own, source().decisions(run.id(), kind, node, null, 1000));
                            assertEquals(
                                    own.size(),
                                    source().decisionCounts(run.id(), node).get(kind));
                        });
                decisions += all.size();
            }
        }
        assertTrue(decisions > 0, "give one run a decision");
    }
}
