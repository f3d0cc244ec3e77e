package io.agentdashboard.core.internal.checkout;

import io.agentdashboard.api.log.RecallSource;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What memory hands an agent for a question.
 *
 * @param prompt all of it as Markdown
 * @param asOfSeq the last event that counts, if that is not the log's last
 * @param notes limits of this reconstruction, which unlike warnings do not lower the confidence
 */
public record Checkout(
        String sessionId,
        String query,
        String prompt,
        RecallSource.@Nullable Ref ref,
        @Nullable Long asOfSeq,
        WorkingSet workingSet,
        List<String> warnings,
        boolean compacted,
        int replayEventCount,
        List<Context> currentFacts,
        List<Context> evidence,
        List<Context> provenance,
        Retention retention,
        Quality quality,
        Guidance guidance,
        Diagnostics diagnostics,
        Map<String, Long> contextCounts,
        Map<String, Object> assemblyPolicy,
        Lanes lanes,
        List<String> notes) {

    /** Which versions count as facts. */
    public record Retention(String policy, int supersededContextsExcluded) {}
}
