package io.agentdashboard.qdrant.internal;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.LinkQuery;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryGraph;
import io.agentdashboard.api.memory.MemoryKey;
import io.agentdashboard.rest.internal.Recent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins the scans of memories, entities and links into a graph, and fetches the text of the nodes shown. Thread-safe.
 */
public final class LinkReader {

    private record Question(LinkQuery query, long revision) {}

    private final Qdrant qdrant;
    private final Library library;
    private final Recent<Question, Answer<MemoryGraph>> answers = new Recent<>(4, Duration.ofSeconds(15));

    public LinkReader(Qdrant qdrant, Library library) {
        this.qdrant = qdrant;
        this.library = library;
    }

    public Answer<MemoryGraph> graph(LinkQuery query) {
        Answer<List<Scans.Scan>> scans =
                library.each(shelf -> shelf.layout().role() != Role.AUDIT, library.scans()::of);
        return answers.get(new Question(query, library.revision()), () -> select(query, scans.value()))
                .with(scans.caveats());
    }

    private Answer<MemoryGraph> select(LinkQuery query, List<Scans.Scan> scans) {
        List<StoredLink> stored = scans.stream()
                .flatMap(scan -> scan.links().stream())
                .filter(link -> query.clearance().allows(link.sensitivity()))
                .toList();
        Map<String, List<MemoryGraph.Node>> ends = new HashMap<>();
        stored.forEach(
                link -> Stream.of(link.fromId(), link.toId()).forEach(id -> ends.putIfAbsent(id, new ArrayList<>(1))));
        List<MemoryGraph.Node> nodes = new ArrayList<>();
        for (Scans.Scan scan : scans) {
            Role role = scan.of().layout().role();
            for (Memory memory :
                    role == Role.LINKS ? List.<Memory>of() : scan.catalogue().all()) {
                MemoryGraph.Node node = new MemoryGraph.Node(memory, role == Role.ENTITIES);
                Optional.ofNullable(ends.get(memory.id())).ifPresent(candidates -> candidates.add(node));
                if (ends.containsKey(memory.id())
                        || !query.linkedOnly()
                        || node.key().equals(query.focus())) {
                    nodes.add(node);
                }
            }
        }
        List<MemoryGraph.Link> links = new ArrayList<>();
        int unclear = 0;
        for (StoredLink link : stored) {
            List<MemoryKey> from = keys(ends, link.fromCollection(), link.fromId());
            List<MemoryKey> to = keys(ends, link.toCollection(), link.toId());
            if (from.size() == 1 && to.size() == 1) {
                links.add(new MemoryGraph.Link(from.get(0), to.get(0), link.relation(), link.strength()));
            } else {
                unclear++;
            }
        }
        // Nobody knows the level of such a link, so it counts as the highest.
        return withTexts(query, query.select(nodes, links))
                .with(
                        unclear == 0 || query.clearance() != Sensitivity.RESTRICTED
                                ? List.of()
                                : List.of(unclear + (unclear == 1 ? " link is" : " links are")
                                        + " left out: the id of an end is in no collection, or in several."));
    }

    private static List<MemoryKey> keys(
            Map<String, List<MemoryGraph.Node>> ends, @Nullable String collection, String id) {
        return ends.getOrDefault(id, List.of()).stream()
                .filter(node -> collection == null
                        ? !node.entity()
                        : collection.equals(node.memory().collection()))
                .map(MemoryGraph.Node::key)
                .toList();
    }

    /** A node may have gone since the scan, or have become more sensitive. */
    private Answer<MemoryGraph> withTexts(LinkQuery query, MemoryGraph graph) {
        Map<String, List<String>> ids = graph.nodes().stream()
                .map(MemoryGraph.Node::memory)
                .collect(
                        Collectors.groupingBy(Memory::collection, Collectors.mapping(Memory::id, Collectors.toList())));
        return library.all(
                        shelf -> ids.containsKey(shelf.name()),
                        shelf -> Answer.of(
                                qdrant
                                        .points(shelf.info(), ids.getOrDefault(shelf.name(), List.of()), null)
                                        .values()
                                        .stream()
                                        .map(point -> new MemoryGraph.Node(
                                                shelf.read(point),
                                                shelf.layout().role() == Role.ENTITIES))
                                        .filter(node -> query.clearance()
                                                .allows(node.memory().sensitivity()))
                                        .toList()))
                .map(fetched -> {
                    Map<MemoryKey, MemoryGraph.Node> whole =
                            fetched.stream().collect(Collectors.toMap(MemoryGraph.Node::key, node -> node));
                    return new MemoryGraph(
                            graph.nodes().stream()
                                    .flatMap(node -> Stream.ofNullable(whole.get(node.key())))
                                    .toList(),
                            graph.links().stream()
                                    .filter(link -> whole.containsKey(link.from()) && whole.containsKey(link.to()))
                                    .toList(),
                            graph.totalNodes());
                });
    }
}
