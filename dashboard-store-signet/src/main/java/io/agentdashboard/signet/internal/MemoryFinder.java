package io.agentdashboard.signet.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.LinkQuery;
import io.agentdashboard.api.memory.Match;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryGraph;
import io.agentdashboard.api.memory.MemoryKey;
import io.agentdashboard.api.memory.MemorySearch;
import io.agentdashboard.api.memory.VectorSource;
import io.agentdashboard.rest.internal.Recent;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Absent;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Route;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds memories by words, by likeness and by the entities that they are about. Thread-safe. */
public final class MemoryFinder {

    private static final int VECTORS_AT_A_TIME = 250;
    private static final int MAX_ENTITIES = 500;

    private final Daemon daemon;
    private final MemoryList list;
    private final Rows rows;
    private final Recent<Integer, Map<String, float[]>> vectors = new Recent<>(2, Duration.ofMinutes(10));

    public MemoryFinder(Daemon daemon, MemoryList list, Rows rows) {
        this.daemon = daemon;
        this.list = list;
        this.rows = rows;
    }

    public Answer<List<Match>> search(MemorySearch search) {
        if (!search.clearance().allows(rows.level())) {
            return Answer.of(List.of());
        }
        // The words hold only letters and digits, and none is an operator of the full-text index in lower case.
        String typed = search.text().toLowerCase(Locale.ROOT);
        String query = search.words().stream()
                .map(word -> typed.contains(word + "*") ? word + "*" : word)
                .collect(Collectors.joining(" OR "));
        JsonNode found = daemon.get(
                Route.KEYWORD_SEARCH.call().with("q", query).with("limit", withRoomForForgotten(search.limit())));
        // Its scores are negative, the lowest the best; a match that the index could not make has none.
        List<Match> matches = matches(
                found,
                search.limit(),
                (memory, score) -> score == null
                        ? Match.byKeywords(memory, search.words())
                                .orElseGet(() -> new Match(memory, 0, Match.Measure.KEYWORDS, ""))
                        : new Match(memory, Math.abs(score), Match.Measure.RELEVANCE, ""));
        return new Answer<>(
                matches,
                List.of("Signet is searched by whole words, or by their start with *."
                        + " Its recall would change what agents recall later."));
    }

    public Answer<List<Match>> similar(Memory memory, Sensitivity clearance, int limit) {
        try {
            return Answer.of(
                    !clearance.allows(rows.level())
                            ? List.of()
                            : matches(
                                    daemon.get(Route.SIMILAR
                                            .call()
                                            .with("id", memory.id())
                                            .with("k", withRoomForForgotten(limit))),
                                    limit,
                                    (other, score) -> new Match(
                                            other, requireNonNullElse(score, Double.NaN), Match.Measure.COSINE, "")));
        } catch (Absent e) {
            return new Answer<>(
                    List.of(),
                    List.of(
                            e.isRoute()
                                    ? "This version of Signet cannot compare memories."
                                    : "This memory has no vector to compare."));
        }
    }

    public Answer<List<VectorSource.Embedded>> vectors(Sensitivity clearance, int limit) {
        if (!clearance.allows(rows.level())) {
            return Answer.of(List.of());
        }
        Map<String, float[]> byId = vectors.get(limit, () -> fetchVectors(limit));
        Map<String, Memory> live = list.live(List.copyOf(byId.keySet()));
        return Answer.of(byId.entrySet().stream()
                .flatMap(vector -> Stream.ofNullable(live.get(vector.getKey()))
                        .map(memory -> new VectorSource.Embedded(memory, vector.getValue())))
                .toList());
    }

    /** Entities, their dependencies, and the memories that their attributes come from. */
    public Answer<MemoryGraph> graph(LinkQuery query) {
        if (!query.clearance().allows(rows.level())) {
            return Answer.of(new MemoryGraph(List.of(), List.of(), 0));
        }
        JsonNode constellation = daemon.get(Route.CONSTELLATION);
        Census census = list.census();
        List<MemoryGraph.Node> nodes = new ArrayList<>();
        census.listed().all().forEach(memory -> nodes.add(new MemoryGraph.Node(memory, false)));
        Set<MemoryGraph.Link> links = new LinkedHashSet<>();
        for (JsonNode row : constellation.path("entities")) {
            MemoryGraph.Node entity = new MemoryGraph.Node(rows.entity(row), true);
            nodes.add(entity);
            for (JsonNode aspect : row.path("aspects")) {
                aspect.path("attributes")
                        .forEach(attribute -> links.add(new MemoryGraph.Link(
                                entity.key(),
                                new MemoryKey(
                                        Rows.COLLECTION,
                                        attribute.path("memoryId").asText()),
                                Values.text(aspect.path("name")),
                                Values.number(aspect.path("weight")))));
            }
        }
        constellation
                .path("dependencies")
                .forEach(dependency -> links.add(new MemoryGraph.Link(
                        new MemoryKey(
                                Rows.ENTITIES, dependency.path("sourceEntityId").asText()),
                        new MemoryKey(
                                Rows.ENTITIES, dependency.path("targetEntityId").asText()),
                        Values.text(dependency.path("dependencyType")),
                        Values.number(dependency.path("strength")))));
        return new Answer<>(withoutForgotten(query.select(nodes, links)), census.caveats())
                .with(census.detailCaveats())
                .with(
                        constellation.path("entities").size() >= MAX_ENTITIES
                                ? List.of("Partial: Signet gives at most " + MAX_ENTITIES + " entities.")
                                : List.of());
    }

    private MemoryGraph withoutForgotten(MemoryGraph graph) {
        Map<String, Memory> live = list.live(graph.nodes().stream()
                .filter(node -> !node.entity())
                .map(node -> node.memory().id())
                .toList());
        List<MemoryGraph.Node> nodes = graph.nodes().stream()
                .flatMap(node -> node.entity()
                        ? Stream.of(node)
                        : Stream.ofNullable(live.get(node.memory().id()))
                                .map(memory -> new MemoryGraph.Node(memory, false)))
                .toList();
        Set<MemoryKey> keys = nodes.stream().map(MemoryGraph.Node::key).collect(Collectors.toSet());
        return new MemoryGraph(
                nodes,
                graph.links().stream()
                        .filter(link -> keys.contains(link.from()) && keys.contains(link.to()))
                        .toList(),
                graph.totalNodes() - (graph.nodes().size() - nodes.size()));
    }

    private List<Match> matches(JsonNode found, int limit, BiFunction<Memory, @Nullable Double, Match> scored) {
        List<JsonNode> hits = Values.items(found.path("results"));
        List<Match> matches = new ArrayList<>();
        for (int from = 0; from < hits.size() && matches.size() < limit; ) {
            List<JsonNode> some = hits.subList(from, Math.min(hits.size(), from + limit - matches.size()));
            Map<String, Memory> live =
                    list.live(some.stream().map(hit -> hit.path("id").asText()).toList());
            some.forEach(hit -> Optional.ofNullable(live.get(hit.path("id").asText()))
                    .flatMap(known -> hit.has("content")
                                    && !known.content()
                                            .equals(hit.get("content").asText())
                            ? rows.fetch(known.id())
                            : Optional.of(known))
                    .ifPresent(memory -> matches.add(scored.apply(memory, Values.number(hit.path("score"))))));
            from += some.size();
        }
        return matches;
    }

    /** After a change of model, only the vectors of the newest one's length compare. */
    private Map<String, float[]> fetchVectors(int limit) {
        Map<String, float[]> byId = new LinkedHashMap<>();
        int length = 0;
        for (int offset = 0; offset < limit; offset += VECTORS_AT_A_TIME) {
            int wanted = Math.min(VECTORS_AT_A_TIME, limit - offset);
            JsonNode page = daemon.get(Route.EMBEDDINGS
                    .call()
                    .with("limit", wanted)
                    .with("offset", offset)
                    .with("vectors", true));
            for (JsonNode row : page.path("embeddings")) {
                float[] vector = Values.vector(row.path("vector"));
                length = length == 0 ? vector.length : length;
                if (length > 0 && vector.length == length && byId.size() < limit) {
                    byId.put(row.path("id").asText(), vector);
                }
            }
            if (!page.path("hasMore").asBoolean()) {
                break;
            }
        }
        return byId;
    }

    private static int withRoomForForgotten(int limit) {
        return 2 * limit + 10;
    }
}
