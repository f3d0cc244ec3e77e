package io.agentdashboard.qdrant.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.memory.Match;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.MemorySearch;
import io.agentdashboard.rest.internal.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Finds memories by their vectors, or by keywords in each collection that has no vector for the query. Thread-safe. */
public final class Searcher {

    /** How many times more matches are asked for when the clearance has to be applied afterwards. */
    private static final int SURPLUS = 5;

    private final Qdrant qdrant;
    private final Library library;
    private final Embedder embedder;
    private final Keywords keywords;

    public Searcher(Qdrant qdrant, Library library, Embedder embedder) {
        this.qdrant = qdrant;
        this.library = library;
        this.embedder = embedder;
        this.keywords = new Keywords(qdrant);
    }

    public Answer<List<Match>> search(MemorySearch search) {
        // Collections with one model and one prefix share a call.
        Map<List<String>, FutureTask<float[]>> embeddings = new ConcurrentHashMap<>();
        return library.all(shelf -> holdsMemories(shelf) && search.covers(shelf.name()), shelf -> {
            float[] query;
            try {
                query = queryVector(shelf, search.text(), embeddings);
            } catch (SourceException e) {
                return keywords.matching(shelf, search.words(), search.clearance(), search.limit())
                        .with(List.of("Fell back to keywords. " + e.getMessage()));
            }
            return nearest(shelf, query, search.threshold(), search.clearance(), search.limit());
        });
    }

    public Answer<List<Match>> similar(Memory memory, Sensitivity clearance, int limit) {
        Answer<List<Match>> none = new Answer<>(List.of(), List.of("This memory has no vector to compare."));
        try {
            return library.shelf(memory.collection())
                    .filter(shelf -> shelf.vector() != null)
                    .flatMap(shelf -> PointIds.parse(memory.id()).map(id -> nearest(shelf, id, null, clearance, limit)))
                    .orElse(none);
        } catch (Refused e) {
            return none;
        }
    }

    public Answer<List<Memory>> mentioning(String phrase, Sensitivity clearance, int limit) {
        return library.all(Searcher::holdsMemories, shelf -> keywords.mentioning(shelf, phrase, clearance, limit))
                .map(matches -> matches.stream()
                        .sorted(Keywords.NEWEST_FIRST)
                        .limit(limit)
                        .map(Match::memory)
                        .toList());
    }

    private float[] queryVector(Shelf shelf, String text, Map<List<String>, FutureTask<float[]>> embeddings) {
        CollectionInfo.Vector stored = shelf.vector();
        if (stored == null) {
            throw new SourceException(
                    "The collection " + shelf.name() + " has no dense vector, or none of the name that is set.");
        }
        FutureTask<float[]> embedding = embeddings.computeIfAbsent(
                List.of(shelf.model(), shelf.prefix()),
                key -> new FutureTask<>(() -> embedder.embed(shelf.model(), shelf.prefix() + text)));
        embedding.run();
        float[] query = Workers.result(embedding);
        if (query.length != stored.size()) {
            throw new SourceException(
                    "The vectors of " + shelf.name() + " have " + stored.size() + " dimensions, and those of "
                            + shelf.model() + " have " + query.length + ". Set the model that wrote this collection.");
        }
        return query;
    }

    /** The query is a vector, or the id of a point. */
    private Answer<List<Match>> nearest(
            Shelf shelf, Object query, @Nullable Double threshold, Sensitivity clearance, int limit) {
        CollectionInfo.Vector vector = requireNonNull(shelf.vector());
        MemoryFilter visible = MemoryFilter.upTo(clearance);
        Optional<ServerFilter> filter = ServerFilter.allowed(shelf, visible);
        int wanted = filter.isPresent() ? limit : limit * SURPLUS;
        int rows = Math.min(wanted, shelf.info().limits().rows());
        Map<String, Object> request = new HashMap<>(Map.of("query", query, "limit", rows, "with_payload", true));
        filter.filter(found -> !found.conditions().isEmpty()).ifPresent(found -> request.put("filter", found.and()));
        if (!vector.name().isEmpty()) {
            request.put("using", vector.name());
        }
        // No distance is under 0, so that can only be meant as no threshold.
        if (threshold != null && (threshold > 0 || !vector.measure().lowerIsBetter())) {
            request.put("score_threshold", threshold);
        }
        List<JsonNode> points = qdrant.query(shelf.info(), request);
        List<Match> matches = points.stream()
                .map(point -> new Match(
                        shelf.read(point),
                        point.path("score").asDouble(),
                        vector.measure(),
                        query instanceof float[] ? shelf.model() : ""))
                .filter(match -> visible.matches(match.memory()))
                .sorted(Match.BEST_FIRST)
                .limit(limit)
                .toList();
        return points.size() == rows && matches.size() < limit
                ? new Answer<>(
                        matches,
                        List.of("Partial: only the " + rows + " nearest points of " + shelf.name()
                                + " were considered, as strict mode limits their number or"
                                + " forbids a filter on sensitivity."))
                : Answer.of(matches);
    }

    private static boolean holdsMemories(Shelf shelf) {
        return shelf.layout().role() == Role.MEMORIES;
    }
}
