package io.agentdashboard.api.decision;

import io.agentdashboard.api.run.RunSource;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The capability of explaining a run's decisions. */
public interface DecisionSource extends RunSource {

    /**
     * How many decisions there are of each kind. A kind with none may be left out.
     *
     * @param nodeId the node to ask about, or null for the whole run
     */
    Map<Decision.Kind, Long> decisionCounts(String runId, @Nullable String nodeId);

    /**
     * The decisions of one kind, newest first.
     *
     * @param nodeId the node to ask about, or null for the whole run
     * @param after the id of the last one of the page before, or null to start with the newest
     * @param limit the most to return
     */
    List<Decision> decisions(
            String runId, Decision.Kind kind, @Nullable String nodeId, @Nullable String after, int limit);
}
