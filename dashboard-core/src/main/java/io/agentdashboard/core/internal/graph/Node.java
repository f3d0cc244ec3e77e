package io.agentdashboard.core.internal.graph;

import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.Validity;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.core.internal.memory.Captions;
import io.agentdashboard.core.internal.memory.EntityTypes;
import io.agentdashboard.core.internal.memory.Evidence;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A node as pages and scripts get it.
 *
 * @param key the same for every version that stands in one place on the screen
 * @param labels its label in a property graph
 * @param caption a short name for the screen
 * @param group which colour it has
 */
public record Node(
        String id,
        String key,
        String label,
        List<String> labels,
        String kind,
        String type,
        String caption,
        String group,
        @Nullable String summary,
        @Nullable Instant validFrom,
        @Nullable Instant validTo,
        @Nullable Evidence evidence,
        List<String> warnings,
        Map<String, Object> properties) {

    private static final Set<String> OWN_GROUPS = Set.of("goal", "task", "decision", "issue");

    static Node of(GraphNode node, GraphQuery query, Evidence.Finder finder) {
        Evidence evidence = finder.of(node.origin());
        Map<String, Object> properties = new TreeMap<>(node.properties());
        List<String> warnings = new ArrayList<>(evidence == null ? List.of() : evidence.warnings());
        String summary = node.summary();
        Optional<Event> event = Optional.ofNullable(node.origin())
                .filter(origin -> node.kind() == GraphNode.Kind.EVENT)
                .flatMap(finder::event);
        if (event.isPresent()) {
            summary = event.get().preview();
            properties.putAll(Map.of(
                    "actor",
                    event.get().actor(),
                    "summary",
                    event.get().summary(),
                    "timestamp",
                    event.get().timestamp()));
        }
        if (node.validTo() != null) {
            warnings.add("This version has been superseded or retired.");
        }
        String kind = node.kind().name().toLowerCase(Locale.ROOT);
        boolean standsForAll =
                node.kind() == GraphNode.Kind.ENTITY && query.validity() == Validity.CURRENT && node.validTo() == null;
        String caption = (standsForAll || node.origin() == null
                        ? ""
                        : "#" + node.origin().seq() + " ")
                + Captions.of(node, query.sessionId());
        return new Node(
                node.id(),
                standsForAll ? node.type() + "/" + node.label() : node.id(),
                node.label(),
                List.of(Character.toUpperCase(kind.charAt(0)) + kind.substring(1)),
                kind,
                node.type(),
                caption,
                group(node),
                summary,
                node.validFrom(),
                node.validTo(),
                evidence,
                warnings,
                properties);
    }

    /** The question in the middle of a retrieval path. */
    static Node question(String text) {
        return new Node(
                Scene.QUESTION,
                Scene.QUESTION,
                text,
                List.of("Question"),
                "question",
                "question",
                text,
                "question",
                null,
                null,
                null,
                null,
                List.of(),
                Map.of());
    }

    private static String group(GraphNode node) {
        if (node.kind() != GraphNode.Kind.ENTITY) {
            return node.kind() == GraphNode.Kind.EVENT ? "event" : "file";
        }
        if (EntityTypes.HUBS.contains(node.type())) {
            return "actor";
        }
        if (node.type().equals("event")
                || EntityTypes.OBSERVATIONS.contains(node.type())
                || EntityTypes.BOOKKEEPING.contains(node.type())) {
            return "observation";
        }
        return OWN_GROUPS.contains(node.type()) ? node.type() : "other";
    }
}
