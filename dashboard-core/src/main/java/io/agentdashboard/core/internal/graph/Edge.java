package io.agentdashboard.core.internal.graph;

import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.core.internal.checkout.Context;
import io.agentdashboard.core.internal.memory.Evidence;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An edge as pages and scripts get it.
 *
 * @param label a relation's own type; else the same as {@code type}
 * @param type its type in a property graph
 * @param explanation of an edge from a question, how its score comes about
 */
public record Edge(
        String id,
        String source,
        String target,
        String label,
        String type,
        boolean inferred,
        @Nullable Double confidence,
        @Nullable String inferenceMethod,
        @Nullable Instant validFrom,
        @Nullable Instant validTo,
        @Nullable String explanation,
        @Nullable Evidence evidence,
        List<String> warnings,
        Map<String, Object> properties) {

    static Edge of(GraphEdge edge, Evidence.Finder finder) {
        Evidence evidence = finder.of(edge.origin());
        List<String> warnings = new ArrayList<>(evidence == null ? List.of() : evidence.warnings());
        if (edge.inferred()) {
            warnings.add("This relation was inferred, not asserted.");
        }
        if (edge.validTo() != null) {
            warnings.add("This relation has been retracted or retired.");
        }
        return new Edge(
                edge.id(),
                edge.from(),
                edge.to(),
                edge.type(),
                edge.kind().typeName(),
                edge.inferred(),
                edge.confidence(),
                edge.method(),
                edge.validFrom(),
                edge.validTo(),
                null,
                evidence,
                warnings,
                edge.properties());
    }

    static Edge retrieved(String nodeId, Context found) {
        return new Edge(
                "retrieved:" + nodeId,
                Scene.QUESTION,
                nodeId,
                String.format(Locale.ROOT, "%s %.2f", found.source(), found.score()),
                "RETRIEVED",
                found.scoreExplanation().inferredTrust() != null,
                found.scoreExplanation().inferredTrust(),
                null,
                null,
                null,
                found.scoreExplanation().text(),
                null,
                List.of(),
                new TreeMap<>(Map.of("score", found.score(), "source", found.source())));
    }
}
