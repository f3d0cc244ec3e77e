package io.agentdashboard.core.internal.memories;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Match;
import io.agentdashboard.api.memory.MemorySearch;
import io.agentdashboard.api.memory.MemorySource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Gathering;
import io.agentdashboard.core.internal.common.MayLackInput;
import io.agentdashboard.core.internal.common.MissingInput;
import io.agentdashboard.core.internal.common.NameList;
import io.agentdashboard.core.internal.common.Parameters;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches every collection of every source. */
public final class SearchView extends BuiltInView {

    private static final int USUAL_RESULTS = 50;
    private static final int MAX_RESULTS = 200;
    private static final int MAX_QUERY = 2000;
    private static final String INTERLEAVED =
            "Scores of different measures or models do not compare, so the best of each are taken in" + " turn.";

    /**
     * The page.
     *
     * @param mode {@code semantic}, {@code keyword} or {@code mixed}; null if nothing was found
     * @param collections all that can be searched
     * @param searched those that were chosen; none stands for all
     */
    public record Model(
            String query,
            List<Result> results,
            @Nullable String mode,
            List<String> collections,
            Set<String> searched,
            List<Sensitivity> levels,
            List<String> notes,
            List<SourceProblems.Entry> problems)
            implements MayLackInput {

        @Override
        public @Nullable MissingInput missing() {
            return query.isEmpty() ? MissingInput.query("query") : null;
        }
    }

    private record Found(String source, Match match) {}

    public SearchView() {
        super("/search", "Search", "memory-search", MemorySource.class, OptionalInt.of(60));
    }

    @Override
    public Model model(ViewRequest request) {
        String text = request.parameter("query")
                .or(() -> request.parameter("q"))
                .orElse("")
                .strip();
        if (text.length() > MAX_QUERY) {
            throw ViewException.badRequest("query may have up to " + MAX_QUERY + " characters.");
        }
        Sensitivity clearance = Parameters.choice(request, "max_sensitivity", Sensitivity.class)
                .filter(request.clearance()::allows)
                .orElse(request.clearance());
        int limit = request.intParameter("max_results", USUAL_RESULTS, 1, MAX_RESULTS);
        Double threshold = Parameters.number(request, "score_threshold");
        List<String> known = new Memories(request, new SourceProblems())
                .collections().stream()
                        .filter(Shelf::holdsMemories)
                        .map(Shelf::name)
                        .distinct()
                        .toList();
        Set<String> chosen =
                new TreeSet<>(NameList.of(request, "collections", "collection").names());
        // A form has a checkbox for each, as a parameter cannot repeat.
        known.stream()
                .filter(name -> request.parameter("in:" + name).isPresent())
                .forEach(chosen::add);
        MemorySearch search = new MemorySearch(text, chosen, clearance, threshold, limit);
        Gathering<MemorySource> sources = new Gathering<>(request.sources(MemorySource.class), new SourceProblems());
        List<Found> found = text.isEmpty()
                ? List.of()
                : sources.items(source -> source.search(search), Found::new)
                        .filter(hit -> clearance.allows(hit.match.memory().sensitivity()))
                        .toList();
        sources.requireAny();
        List<List<Found>> scales = byScale(found);
        List<String> notes = new ArrayList<>(sources.caveats());
        chosen.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> notes.add("There is no collection of memories called " + name + "."));
        if (scales.size() > 1) {
            notes.add(INTERLEAVED);
        }
        Pattern words = Result.anyOf(search.words());
        return new Model(
                text,
                inTurn(scales)
                        .limit(limit)
                        .map(hit -> Result.of(hit.source, hit.match, words))
                        .toList(),
                mode(found),
                known,
                chosen,
                List.copyOf(EnumSet.range(Sensitivity.PUBLIC, request.clearance())),
                notes,
                sources.problems());
    }

    /** Each list holds scores that compare, the best first. */
    private static List<List<Found>> byScale(List<Found> found) {
        return List.copyOf(found.stream()
                .sorted(Comparator.<Found, Match.Measure>comparing(hit -> hit.match.measure())
                        .thenComparing(Found::match, Match.BEST_FIRST))
                .collect(Collectors.groupingBy(
                        hit -> List.of(hit.match.measure(), hit.match.model()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    private static Stream<Found> inTurn(List<List<Found>> scales) {
        return IntStream.range(0, scales.stream().mapToInt(List::size).max().orElse(0))
                .boxed()
                .flatMap(rank ->
                        scales.stream().filter(scale -> rank < scale.size()).map(scale -> scale.get(rank)));
    }

    private static @Nullable String mode(List<Found> found) {
        Set<Match.Measure> byWords = EnumSet.of(Match.Measure.KEYWORDS, Match.Measure.RELEVANCE);
        List<String> modes = found.stream()
                .map(hit -> byWords.contains(hit.match.measure()) ? "keyword" : "semantic")
                .distinct()
                .toList();
        return modes.size() > 1 ? "mixed" : modes.stream().findFirst().orElse(null);
    }
}
