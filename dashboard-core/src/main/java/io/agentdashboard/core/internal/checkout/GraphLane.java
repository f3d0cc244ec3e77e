package io.agentdashboard.core.internal.checkout;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.graph.Validity;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.core.internal.memory.Captions;
import io.agentdashboard.core.internal.memory.EntityTypes;
import io.agentdashboard.core.internal.memory.Evidence;
import io.agentdashboard.core.internal.memory.SessionMemory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds current entities by their name, by the question's words, and by their ties to those. */
final class GraphLane {

    private static final double KEYWORD = 0.8;
    private static final double TRAVERSAL = 0.9;
    private static final double SECOND_HOP = 0.5;
    private static final int MAX_WORDS = 8;
    private static final int SEEDS = 3;
    private static final int NEIGHBOURS = 12;
    private static final int MAX_EDGES = 200;
    private static final int PROPERTIES_SHOWN = 3;
    private static final Set<String> COMMON_WORDS = Set.of(
            "the", "and", "for", "are", "was", "were", "did", "does", "what", "which", "who", "why", "how", "when",
            "where", "about", "with", "that", "this", "from", "have", "has", "our", "you");
    private static final Pattern OWN_PROPERTY =
            Pattern.compile("name|entity_type|summary(_event_seq)?|(payload_)?session_id|valid_.*"
                    + "|source_event_.*|source_thread|(created|updated)_at");

    private final SessionMemory memory;
    private final GraphSource graph;
    private final GraphQuery entities;
    private final Map<String, Hit> hits = new LinkedHashMap<>();

    private record Hit(
            GraphNode node,
            String how,
            double score,
            String why,
            @Nullable Double inferredTrust) {}

    private GraphLane(SessionMemory memory, GraphSource graph, GraphQuery.@Nullable Moment asOf) {
        this.memory = memory;
        this.graph = graph;
        this.entities = GraphQuery.of(memory.sessionId())
                .withVersions(Validity.CURRENT, asOf)
                .withKinds(Set.of(GraphNode.Kind.ENTITY), Set.of(GraphEdge.Kind.RELATION));
    }

    static List<Context> find(SessionMemory memory, GraphQuery.@Nullable Moment asOf, String question, int limit) {
        return memory.graph() == null ? List.of() : new GraphLane(memory, memory.graph(), asOf).find(question, limit);
    }

    private List<Context> find(String question, int limit) {
        graph.node(entities, question)
                .filter(node -> node.kind() == GraphNode.Kind.ENTITY && node.validTo() == null)
                .ifPresent(node -> offer(exact(node)));
        List<String> words = Arrays.stream(question.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{M}\\p{N}]+"))
                .filter(word -> (word.length() >= 3
                                || (word.length() == 2 && word.chars().anyMatch(Character::isDigit))
                                || word.chars().anyMatch(c -> c > 0x7F))
                        && !COMMON_WORDS.contains(word))
                .distinct()
                .limit(MAX_WORDS)
                .toList();
        if (!words.isEmpty()) {
            // Conclusions first: observations far outnumber them, and the verbatim lane finds those too.
            byWords(
                    entities.withEntities(
                            Set.of(), EntityTypes.union(EntityTypes.OBSERVATIONS, EntityTypes.BOOKKEEPING), false),
                    question,
                    words,
                    limit);
            if (hits.size() < limit) {
                byWords(
                        entities.withEntities(EntityTypes.OBSERVATIONS, Set.of(), false),
                        question,
                        words,
                        limit - hits.size());
            }
        }
        best(limit).stream()
                .filter(hit -> !EntityTypes.HUBS.contains(hit.node().type()))
                .limit(SEEDS)
                .forEach(this::traverse);
        List<Hit> best = best(limit);
        Evidence.Finder evidence =
                new Evidence.Finder(memory, best.stream().map(hit -> hit.node().origin()));
        return best.stream()
                .map(hit -> context(hit, evidence.of(hit.node().origin())))
                .toList();
    }

    private void byWords(GraphQuery query, String question, List<String> words, int limit) {
        for (GraphNode node : graph.bestMatches(query, words, limit)) {
            String text = (node.label() + "\n" + node.type() + "\n" + requireNonNullElse(node.summary(), ""))
                    .toLowerCase(Locale.ROOT);
            List<String> held = words.stream().filter(text::contains).toList();
            offer(
                    node.label().equalsIgnoreCase(question)
                            ? exact(node)
                            : new Hit(
                                    node,
                                    "keyword",
                                    KEYWORD * Math.max(1, held.size()) / words.size(),
                                    "0.8 for a keyword match × " + Math.max(1, held.size()) + " of " + words.size()
                                            + " words (" + String.join(", ", held) + ").",
                                    null));
        }
    }

    /** Not by way of actors and sessions, which would lead to everything. */
    private void traverse(Hit seed) {
        GraphQuery query = entities.withEntities(
                Set.of(),
                EntityTypes.union(EntityTypes.HUBS, EntityTypes.OBSERVATIONS, EntityTypes.BOOKKEEPING),
                false);
        List<GraphNode> around =
                graph.neighbours(query, seed.node().id(), 2, NEIGHBOURS).nodes();
        List<GraphEdge> edges = around.isEmpty()
                ? List.of()
                : graph.edges(
                        query,
                        Stream.concat(Stream.of(seed.node()), around.stream())
                                .map(GraphNode::id)
                                .toList(),
                        MAX_EDGES);
        for (GraphNode node : around) {
            List<GraphEdge> path = between(edges, seed.node().id(), node.id())
                    .map(List::of)
                    .or(() -> around.stream()
                            .flatMap(via -> between(edges, seed.node().id(), via.id())
                                    .flatMap(first ->
                                            between(edges, via.id(), node.id()).map(second -> List.of(first, second)))
                                    .stream())
                            .findFirst())
                    .orElse(List.of());
            Double trust = path.stream()
                    .filter(GraphEdge::inferred)
                    .map(edge -> requireNonNullElse(edge.confidence(), 0.0))
                    .reduce((a, b) -> a * b)
                    .orElse(null);
            if (!path.isEmpty()) {
                offer(new Hit(
                        node,
                        "traversal",
                        TRAVERSAL * seed.score() * (path.size() == 2 ? SECOND_HOP : 1) * requireNonNullElse(trust, 1.0),
                        String.format(
                                Locale.ROOT,
                                "0.9 for a related entity × %.2f, the score of \"%s\"%s%s. By way of %s.",
                                seed.score(),
                                seed.node().label(),
                                path.size() == 2 ? " × 0.5 for a second hop" : "",
                                trust == null
                                        ? ""
                                        : String.format(Locale.ROOT, " × %.2f, the confidence of an inference", trust),
                                path.stream().map(GraphEdge::type).collect(Collectors.joining(" and "))),
                        trust));
            }
        }
    }

    private static Optional<GraphEdge> between(List<GraphEdge> edges, String a, String b) {
        return edges.stream()
                .filter(edge -> (edge.from().equals(a) && edge.to().equals(b))
                        || (edge.from().equals(b) && edge.to().equals(a)))
                .min(Comparator.comparing(GraphEdge::inferred));
    }

    private static Hit exact(GraphNode node) {
        return new Hit(node, "exact", 1, "1.0, as the question is its name.", null);
    }

    private void offer(Hit hit) {
        hits.merge(hit.node().id(), hit, (earlier, later) -> later.score() > earlier.score() ? later : earlier);
    }

    private List<Hit> best(int limit) {
        return hits.values().stream()
                .sorted(Comparator.comparingDouble(Hit::score).reversed())
                .limit(limit)
                .toList();
    }

    private Context context(Hit hit, @Nullable Evidence evidence) {
        GraphNode node = hit.node();
        Map<String, Object> properties = node.properties();
        String details = Stream.concat(
                        Stream.ofNullable(node.summary()).map(summary -> "summary=" + summary),
                        properties.entrySet().stream()
                                .filter(property ->
                                        !OWN_PROPERTY.matcher(property.getKey()).matches())
                                .map(property -> property.getKey() + "=" + property.getValue()))
                .limit(PROPERTIES_SHOWN)
                .collect(Collectors.joining(", "));
        Optional<Evidence> origin = Optional.ofNullable(evidence);
        String citation = properties.containsKey("source_path") && properties.containsKey("source_start_line")
                ? "file://" + properties.get("source_path") + ":" + properties.get("source_start_line")
                : origin.map(Evidence::citation).orElse(null);
        Event.Trust trust = origin.map(Evidence::trust).orElse(null);
        return new Context(
                node.label() + " (" + node.type() + ")" + (details.isEmpty() ? "" : " — " + details),
                hit.how(),
                Context.rounded(hit.score()),
                citation,
                node.validFrom(),
                node.validTo(),
                Context.Lane.GRAPH,
                node.label(),
                node.type(),
                new Context.Explanation(hit.why(), List.of(), hit.inferredTrust()),
                origin.map(Evidence::seq).orElse(null),
                origin.map(Evidence::hash).orElse(null),
                trust,
                trust == Event.Trust.UNTRUSTED,
                node.id(),
                node.type(),
                Captions.gist(node, memory.sessionId()),
                properties.get("summary_event_seq") instanceof Long seq ? seq : null);
    }
}
