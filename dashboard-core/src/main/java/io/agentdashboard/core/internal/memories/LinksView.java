package io.agentdashboard.core.internal.memories;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.LinkQuery;
import io.agentdashboard.api.memory.LinkSource;
import io.agentdashboard.api.memory.MemoryGraph;
import io.agentdashboard.api.memory.MemoryKey;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.EverySource;
import io.agentdashboard.core.internal.common.JsonOnly;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.NameList;
import io.agentdashboard.core.internal.common.Parameters;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The links between memories: a view of the graph page, and the same as data at a path of its own. */
public final class LinksView extends BuiltInView {

    private static final String VIEW = "links";
    private static final int ON_A_PAGE = 100;
    private static final int MAX_NODES = 500;
    private static final int MAX_EDGES = 3000;
    private static final int LABEL = 200;

    /** What is drawn. The nodes are the most recalled of {@code totalNodes}. */
    public record Graph(
            String source, List<Node> nodes, List<Edge> edges, long totalNodes, boolean truncated, List<String> notes)
            implements JsonOnly {

        /** How many nodes are drawn with no edge. */
        public long loose() {
            return nodes.size()
                    - edges.stream()
                            .flatMap(edge -> Stream.of(edge.source, edge.target))
                            .distinct()
                            .count();
        }
    }

    /** The page. {@code sessionGraphs} says that the page has other views. */
    public record Model(
            String view,
            Graph links,
            @Nullable Node selected,
            Palette palette,
            List<String> types,
            List<String> projects,
            List<String> collections,
            List<String> sources,
            boolean sessionGraphs) {}

    /** A memory or an entity. Its id is the memory's own, unless another node has that too. */
    public record Node(
            String id,
            String memoryId,
            String collection,
            String label,
            boolean entity,
            @Nullable String type,
            @Nullable String project,
            @Nullable Long recallCount,
            @Nullable Instant timestamp,
            Sensitivity sensitivity) {}

    /** A link between two nodes. */
    public record Edge(
            String source,
            String target,
            @Nullable Double strength,
            @Nullable String relationType) {}

    private final boolean page;

    private LinksView(String path, boolean page) {
        super(path, "Graph", "memory-graph", LinkSource.class, page ? OptionalInt.of(30) : OptionalInt.empty());
        this.page = page;
    }

    public static LinksView page() {
        return new LinksView("/graph", true);
    }

    public static LinksView data() {
        return new LinksView("/graph-data", false);
    }

    /** Unless it is named, this view leaves the page to the graphs of sessions, if there are any. */
    @Override
    public boolean claims(ViewRequest request) {
        return request.parameter("view")
                .map(VIEW::equals)
                .orElseGet(() -> request.parameter("session_id").isEmpty()
                        && !request.sources(LinkSource.class).isEmpty()
                        && !hasSessionGraphs(request, request.sources(GraphSource.class)));
    }

    @Override
    public Record model(ViewRequest request) {
        if (page && !request.parameter("view").orElse(VIEW).equals(VIEW)) {
            throw request.clearance().allows(Sensitivity.CONFIDENTIAL)
                    ? ViewException.badRequest("view must be links, as no source has the graph of a session.")
                    : ViewException.forbidden("The graph of a session is confidential, which is above your clearance.");
        }
        // Unless one is named, a source that is down leaves the page to one that is up.
        List<LinkSource> sources = EverySource.with(request, LinkSource.class).stream()
                .sorted(Comparator.comparing(each -> each.health().state() == Health.State.UNAVAILABLE))
                .toList();
        LinkSource source = request.parameter("source").isPresent() || sources.isEmpty()
                ? request.source(LinkSource.class)
                : sources.get(0);
        MemoryKey focus = request.parameter("focus")
                .map(id -> new MemoryKey(request.parameter("collection").orElse(""), id))
                .orElse(null);
        LinkQuery query = new LinkQuery(
                request.clearance(),
                focus == null ? request.parameter("collection").orElse(null) : null,
                Set.copyOf(NameList.of(request, "types", "type").names()),
                request.parameter("project").orElse(null),
                requireNonNullElse(Parameters.number(request, "min_link_strength"), 0.0),
                request.parameter("unlinked").map("false"::equals).orElse(page),
                focus,
                Parameters.clamped(request, "max_nodes", page ? ON_A_PAGE : MAX_NODES, 1, MAX_NODES));
        Graph graph = draw(source.id(), source.graph(query), request.clearance());
        if (!page) {
            return graph;
        }
        Memories memories = new Memories(request, new SourceProblems());
        List<String> drawnTypes = graph.nodes.stream()
                .flatMap(node -> Stream.ofNullable(node.type))
                .distinct()
                .sorted()
                .toList();
        String selected = request.parameter("node").orElse(null);
        return new Model(
                VIEW,
                graph,
                graph.nodes.stream()
                        .filter(node -> selected != null
                                ? node.id.equals(selected)
                                : new MemoryKey(node.collection, node.memoryId).equals(focus))
                        .findFirst()
                        .orElse(null),
                Palette.of(drawnTypes),
                Stream.concat(memories.choices(Facet.TYPE).stream(), drawnTypes.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                memories.choices(Facet.PROJECT),
                memories.choices(Facet.COLLECTION),
                sources.stream().map(DataSource::id).toList(),
                hasSessionGraphs(request, EverySource.with(request, GraphSource.class)));
    }

    private static boolean hasSessionGraphs(ViewRequest request, List<GraphSource> sources) {
        return request.clearance().allows(Sensitivity.CONFIDENTIAL)
                && sources.stream()
                        .anyMatch(source -> !(source instanceof EventLogSource logs)
                                || !LogSession.all(List.of(logs), new SourceProblems())
                                        .isEmpty());
    }

    private static Graph draw(String source, Answer<MemoryGraph> answer, Sensitivity clearance) {
        MemoryGraph graph = answer.value();
        Map<MemoryKey, Node> nodes = new LinkedHashMap<>();
        Map<String, Long> uses = graph.nodes().stream()
                .collect(Collectors.groupingBy(node -> node.memory().id(), Collectors.counting()));
        for (MemoryGraph.Node node : graph.nodes()) {
            Card card = Card.of(source, node.memory(), LABEL);
            if (clearance.allows(card.sensitivity())) {
                nodes.put(
                        node.key(),
                        new Node(
                                uses.getOrDefault(card.id(), 0L) > 1 ? card.collection() + "/" + card.id() : card.id(),
                                card.id(),
                                card.collection(),
                                card.content() + (card.cut() ? "…" : ""),
                                node.entity(),
                                card.type(),
                                card.project(),
                                card.recallCount(),
                                card.timestamp(),
                                card.sensitivity()));
            }
        }
        List<Edge> edges = graph.links().stream()
                .filter(link -> nodes.containsKey(link.from()) && nodes.containsKey(link.to()))
                .sorted(Comparator.comparingDouble(link -> -requireNonNullElse(link.strength(), 1.0)))
                .map(link -> new Edge(
                        requireNonNull(nodes.get(link.from())).id,
                        requireNonNull(nodes.get(link.to())).id,
                        link.strength(),
                        link.relation()))
                .toList();
        return new Graph(
                source,
                List.copyOf(nodes.values()),
                edges.subList(0, Math.min(MAX_EDGES, edges.size())),
                graph.totalNodes(),
                graph.totalNodes() > graph.nodes().size() || edges.size() > MAX_EDGES,
                answer.with(
                                edges.size() > MAX_EDGES
                                        ? List.of("Only the " + MAX_EDGES + " strongest of " + edges.size()
                                                + " links are shown.")
                                        : List.of())
                        .caveats());
    }
}
