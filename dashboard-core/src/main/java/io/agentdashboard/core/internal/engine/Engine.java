package io.agentdashboard.core.internal.engine;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.core.internal.common.Failures;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers addresses with view models. It never throws: a failure is an {@link Outcome} too. Thread-safe. */
public final class Engine {

    /** A page with its surroundings, all from the same snapshots. */
    public record Screen(Outcome outcome, Shell shell) {}

    private record Answer(@Nullable Route route, Outcome outcome) {}

    private final List<DataSource> sources;
    private final List<Route> routes;
    private final Clock clock;

    public Engine(List<DataSource> sources, List<ViewModule> views, Clock clock) {
        this.sources = sources;
        // Fewest variables first, so that a literal segment beats a variable.
        this.routes = views.stream()
                .map(view -> new Route(PathPattern.parse(view.path()), view))
                .sorted(Comparator.comparingLong(route -> route.pattern().variables()))
                .toList();
        this.clock = clock;
    }

    /** The view model alone. */
    public Outcome outcome(Address address) {
        List<Route> candidates = candidates(address);
        try (Request request = request(address, candidates)) {
            return answer(candidates, request).outcome();
        }
    }

    public Screen screen(Address address) {
        List<Route> candidates = candidates(address);
        try (Request request = request(address, candidates)) {
            Answer answer = answer(candidates, request);
            return new Screen(answer.outcome(), Shell.of(routes, sources, answer.route(), request));
        }
    }

    /** The routes for an address. Pages for different capabilities may share a path. */
    private List<Route> candidates(Address address) {
        List<Route> matching = routes.stream()
                .filter(route -> route.pattern().matches(address.segments()) && route.isServedByAny(sources))
                .toList();
        return matching.stream()
                .filter(route -> route.pattern().equals(matching.get(0).pattern()))
                .toList();
    }

    private Request request(Address address, List<Route> candidates) {
        PathPattern pattern = candidates.isEmpty()
                ? new PathPattern(List.of())
                : candidates.get(0).pattern();
        return new Request(sources, address, pattern, clock.instant());
    }

    private static Answer answer(List<Route> candidates, Request request) {
        if (candidates.isEmpty()) {
            return new Answer(null, new Outcome.Failed(Outcome.Reason.NOT_FOUND, "There is no page at this address."));
        }
        Route route = candidates.get(0);
        try {
            if (route.pattern().belongsToSession()) {
                DataSource source = request.openSession();
                route = candidates.stream()
                        .filter(candidate -> candidate.isServedBy(source))
                        .findFirst()
                        .orElseThrow(() -> ViewException.notFound("This session's source has no data for this page."));
            }
            return new Answer(
                    route,
                    new Outcome.Shown(route.view(), requireNonNull(route.view().model(request))));
        } catch (ViewException e) {
            Outcome.Reason reason = e.isNotFound() ? Outcome.Reason.NOT_FOUND : Outcome.Reason.BAD_REQUEST;
            return new Answer(route, new Outcome.Failed(reason, String.valueOf(e.getMessage())));
        } catch (RuntimeException | LinkageError e) {
            Outcome.Reason reason =
                    e instanceof SourceException ? Outcome.Reason.SOURCE_UNAVAILABLE : Outcome.Reason.INTERNAL_ERROR;
            return new Answer(
                    route,
                    new Outcome.Failed(
                            reason, Failures.explain("The page '" + route.view().title() + "'", e)));
        }
    }
}
