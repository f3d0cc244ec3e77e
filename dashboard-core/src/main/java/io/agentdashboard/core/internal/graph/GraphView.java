package io.agentdashboard.core.internal.graph;

import io.agentdashboard.api.graph.Census;
import io.agentdashboard.api.graph.Coverage;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.graph.Validity;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.LogProfile;
import io.agentdashboard.api.memory.LinkSource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.checkout.CheckoutView;
import io.agentdashboard.core.internal.common.ChosenLog;
import io.agentdashboard.core.internal.common.EverySource;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.MemoryView;
import io.agentdashboard.core.internal.common.Parameters;
import io.agentdashboard.core.internal.memory.GraphOrigin;
import io.agentdashboard.core.internal.memory.SessionMemory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The graph page. All that it shows follows from its URL: a summary or a search, then expansions, a path and a
 * selection.
 */
public final class GraphView extends MemoryView {

    private static final int USUAL_LIMIT = 40;
    private static final int MAX_LIMIT = 250;
    private static final int FEWEST_IN_A_SUMMARY = 20;
    private static final int MAX_NODES = 1000;
    private static final int MAX_EXPANSIONS = 20;
    private static final int PER_LANE = 6;

    /**
     * The page.
     *
     * @param drawing null if no source has the session
     * @param session null if there is no log of it
     * @param otherSources whether there is a source of graphs beside the built-in one
     * @param memoryLinks whether the page also has a view of the links between memories
     */
    public record Model(
            String sessionId,
            View view,
            @Nullable LogSession session,
            GraphOrigin origin,
            Coverage coverage,
            @Nullable Drawing drawing,
            List<String> sessions,
            List<String> eventTypes,
            List<String> actors,
            @Nullable Instant from,
            @Nullable Instant to,
            boolean otherSources,
            boolean memoryLinks) {}

    /**
     * What is on the screen.
     *
     * @param start what the summary or the search found; null if the page opens on something else
     * @param path the ids of the nodes and edges to highlight
     * @param asOf null for the present
     */
    public record Drawing(
            List<Node> nodes,
            List<Edge> edges,
            boolean edgesCut,
            @Nullable Share start,
            List<Expansion> expansions,
            @Nullable String question,
            @Nullable Node node,
            @Nullable Edge edge,
            Set<String> path,
            GraphQuery.@Nullable Moment asOf,
            @Nullable String asOfType,
            Validity validity,
            Census census) {

        public Map<String, Node> byId() {
            return nodes.stream().collect(Collectors.toMap(Node::id, Function.identity()));
        }
    }

    /** So many of so many nodes. */
    public record Share(int shown, long total) {}

    /** The neighbours of one node. {@code parameter} is its line in {@code expand}. */
    public record Expansion(String parameter, String label, int hops, Share neighbours) {}

    public GraphView() {
        super("/graph", "Graph", "memory-graph", GraphSource.class, OptionalInt.of(30));
    }

    @Override
    public Model model(ViewRequest request) {
        View view = View.of(request, View.MEMORY);
        return SessionMemory.use(request, null, memory -> {
            Optional<LogProfile> profile =
                    Optional.ofNullable(memory.log()).map(ChosenLog::log).map(EventLog::profile);
            return new Model(
                    memory.sessionId(),
                    view,
                    memory.session(),
                    GraphOrigin.of(memory),
                    memory.coverage(),
                    memory.graph() == null ? null : draw(request, memory, memory.graph(), view),
                    memory.sessionIds(request),
                    names(profile.map(LogProfile::types)),
                    names(profile.map(LogProfile::actors)),
                    Parameters.time(request, "from"),
                    Parameters.time(request, "to"),
                    !SessionMemory.otherSources(request).isEmpty(),
                    !EverySource.with(request, LinkSource.class).isEmpty());
        });
    }

    private static Drawing draw(ViewRequest request, SessionMemory memory, GraphSource graph, View view) {
        int limit = Parameters.clamped(request, "limit", USUAL_LIMIT, 1, MAX_LIMIT);
        GraphQuery query = view.query(request, memory);
        Scene scene = new Scene(memory, query);
        String text = request.parameter("q").orElse("").strip();
        String question = null;
        Share start = null;
        if (view == View.RETRIEVAL) {
            question = text.isEmpty()
                    ? CheckoutView.recentQuestions(memory).stream().findFirst().orElse(null)
                    : text;
            Optional.ofNullable(question)
                    .ifPresent(asked -> scene.retrieve(asked, Math.max(1, PER_LANE * limit / USUAL_LIMIT)));
        } else if (request.parameter("only").isEmpty()) {
            long total = text.isEmpty()
                    ? scene.summarise(view, limit, request.parameter("limit").isPresent() ? limit : FEWEST_IN_A_SUMMARY)
                    : scene.search(text, limit).total();
            start = new Share(scene.size(), total);
        }
        List<Expansion> expansions = expand(request, scene, limit);
        String selected = request.parameter("node")
                .map(id -> scene.include(id).map(GraphNode::id).orElse(id))
                .orElse(null);
        String edgeId = request.parameter("edge").orElse(null);
        String traced = selected != null ? selected : edgeId;
        Set<String> path = traced != null && request.parameter("path").isPresent() ? scene.path(traced) : Set.of();
        Scene.Picture picture = scene.draw();
        GraphQuery.Moment asOf = query.asOf();
        return new Drawing(
                picture.nodes(),
                picture.edges(),
                picture.edgesCut(),
                start,
                expansions,
                question,
                picture.nodes().stream()
                        .filter(node -> node.id().equals(selected))
                        .findFirst()
                        .orElse(null),
                picture.edges().stream()
                        .filter(edge -> edge.id().equals(edgeId))
                        .findFirst()
                        .orElse(null),
                path,
                asOf,
                asOf == null ? null : memory.event(asOf.seq()).map(Event::type).orElse(null),
                query.validity(),
                graph.census(memory.sessionId()));
    }

    /** Each line of {@code expand} is a number of hops, a colon and a node's id. */
    private static List<Expansion> expand(ViewRequest request, Scene scene, int limit) {
        List<String> lines = request.parameter("expand")
                .orElse("")
                .lines()
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
        if (lines.size() > MAX_EXPANSIONS || !lines.stream().allMatch(line -> line.matches("(?s)[12]:.+"))) {
            throw ViewException.badRequest("expand takes up to " + MAX_EXPANSIONS + " lines like 1:NODE or 2:NODE.");
        }
        List<Expansion> expansions = new ArrayList<>();
        for (String line : lines) {
            int hops = line.charAt(0) - '0';
            scene.include(line.substring(2)).ifPresent(centre -> {
                GraphSource.Neighbours around =
                        scene.expand(centre, hops, Math.max(1, Math.min(limit + 1, MAX_NODES - scene.size())));
                expansions.add(new Expansion(
                        line, centre.label(), hops, new Share(around.nodes().size(), around.totalNodes())));
            });
        }
        return expansions;
    }

    private static List<String> names(Optional<LogProfile.Names> names) {
        return names.stream()
                .flatMap(found -> found.commonest().stream())
                .map(LogProfile.Tally::name)
                .sorted()
                .toList();
    }
}
