package io.agentdashboard.core.internal.find;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.Background;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.MayLackInput;
import io.agentdashboard.core.internal.common.MissingInput;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches every source at once, and answers with what has come in time. */
public final class FindView extends BuiltInView {

    private static final int USUAL_WAIT_MILLIS = 1500;
    private static final int MAX_WAIT_MILLIS = 20_000;
    private static final int MAX_QUERY = 500;

    /**
     * The page.
     *
     * @param pending the sources that are still searching; asking again brings their hits
     */
    public record Model(String query, List<Group> groups, List<String> pending, List<SourceProblems.Entry> problems)
            implements MayLackInput {

        @Override
        public @Nullable MissingInput missing() {
            return query.isEmpty() ? MissingInput.query("q") : null;
        }
    }

    /** The first hits of one kind. */
    public record Group(String kind, List<Hit> hits, boolean more) {}

    private record Started(String group, DataSource source, Optional<CompletableFuture<List<Hit>>> hits) {}

    private final Searches searches = new Searches();

    public FindView() {
        super("/find", "Search everything", "find-everything", DataSource.class, OptionalInt.empty());
    }

    @Override
    public Model model(ViewRequest request) {
        String text = request.parameter("q").orElse("").strip();
        if (text.length() > MAX_QUERY) {
            throw ViewException.badRequest("q may have up to " + MAX_QUERY + " characters.");
        }
        long deadline =
                System.nanoTime() + request.intParameter("wait", USUAL_WAIT_MILLIS, 0, MAX_WAIT_MILLIS) * 1_000_000L;
        List<Started> started = Finder.ALL.stream()
                .filter(finder -> !text.isEmpty() && request.clearance().allows(finder.sensitivity()))
                .flatMap(finder -> start((Background) request, finder, text, request.clearance()))
                .toList();
        Map<String, List<List<Hit>>> found = new LinkedHashMap<>();
        Set<String> pending = new LinkedHashSet<>();
        SourceProblems problems = new SourceProblems();
        for (Started search : started) {
            found.computeIfAbsent(search.group, group -> new ArrayList<>())
                    .add(problems.attempt(
                            search.source,
                            () -> search.hits
                                    .flatMap(hits -> await(hits, deadline))
                                    .orElseGet(() -> {
                                        pending.add(search.source.id());
                                        return List.of();
                                    })));
        }
        return new Model(
                text,
                found.entrySet().stream()
                        .map(group -> group(group.getKey(), group.getValue()))
                        .filter(group -> !group.hits.isEmpty())
                        .toList(),
                List.copyOf(pending),
                problems.list());
    }

    private <S extends DataSource> Stream<Started> start(
            Background request, Finder<S> finder, String text, Sensitivity clearance) {
        return request.unpinned(finder.capability()).stream()
                .map(source -> new Started(
                        finder.group(),
                        source,
                        searches.start(
                                new Searches.Key(finder, source.id(), text, clearance),
                                request.executor(),
                                () -> finder.search()
                                        .find(source, text, clearance)
                                        .limit(Finder.LIMIT)
                                        .toList())));
    }

    /** The sources take turns, so that each has a share. */
    private static Group group(String kind, List<List<Hit>> bySource) {
        List<Hit> hits = IntStream.range(0, Finder.LIMIT)
                .boxed()
                .flatMap(rank ->
                        bySource.stream().filter(own -> rank < own.size()).map(own -> own.get(rank)))
                .toList();
        return new Group(kind, hits.subList(0, Math.min(Finder.LIMIT - 1, hits.size())), hits.size() >= Finder.LIMIT);
    }

    private static Optional<List<Hit>> await(CompletableFuture<List<Hit>> hits, long deadline) {
        try {
            return Optional.of(hits.get(Math.max(0, deadline - System.nanoTime()), TimeUnit.NANOSECONDS));
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (TimeoutException e) {
            return Optional.empty();
        }
    }
}
