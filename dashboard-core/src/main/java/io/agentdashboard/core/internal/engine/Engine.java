package io.agentdashboard.core.internal.engine;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.Pools;
import io.agentdashboard.api.internal.Threads;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.AnySession;
import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.guard.Guard;
import io.agentdashboard.core.internal.guard.GuardedSource;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers addresses with view models. It never throws: a failure is an {@link Outcome} too. Thread-safe. */
public final class Engine implements AutoCloseable {

    /** A page with its surroundings, all from the same snapshots. */
    public record Screen(Outcome outcome, Shell shell) {}

    private record Answer(@Nullable Route route, Outcome outcome) {}

    private final List<DataSource> sources;
    private final List<Route> routes;
    private final Clock clock;
    private final List<Guard> guards = new ArrayList<>();
    private final ThreadPoolExecutor background = Pools.elastic("search");

    /** The timeout bounds one call to a source. A plug-in's page gets twice that, so its source is blamed first. */
    public Engine(List<DataSource> sources, List<ViewModule> views, Duration timeout, Clock clock) {
        this.sources = sources.stream().map(source -> guarded(source, timeout)).toList();
        // Fewest variables first, so that a literal segment beats a variable.
        this.routes = views.stream()
                .map(view -> Route.of(view, timeout.multipliedBy(2)))
                .sorted(Comparator.comparingLong(route -> route.pattern().variables()))
                .toList();
        this.clock = clock;
        routes.forEach(route -> guards.add(route.guard()));
    }

    /** The sources, behind their guards. */
    public List<DataSource> sources() {
        return sources;
    }

    /** Builds the view model. Its snapshots stay open until the visit is closed, as a download still reads them. */
    public Visit visit(Address address) {
        List<Route> candidates = candidates(address);
        Request request = new Request(sources, address, clock.instant(), background);
        return new Visit(request, answer(candidates, request));
    }

    /** Does something that is no page, and so can never be reached by a link or a stream. */
    public Outcome perform(Address address, Function<ViewRequest, Record> action) {
        try (Request request = new Request(sources, address, clock.instant(), background)) {
            return new Outcome.Shown("", action.apply(request));
        } catch (RuntimeException e) {
            return failure("The request", e);
        }
    }

    /** Whether each service that the sources need can be used. One that several need must work for all. */
    public Map<String, Boolean> serviceAvailability() {
        Map<String, Boolean> services = new TreeMap<>();
        SourceProblems shownElsewhere = new SourceProblems();
        for (DataSource source : sources) {
            shownElsewhere
                    .attempt(
                            source,
                            () -> List.copyOf(
                                    Map.copyOf(source.serviceAvailability()).entrySet()))
                    .forEach(service -> services.merge(service.getKey(), service.getValue(), Boolean::logicalAnd));
        }
        return services;
    }

    public Screen screen(Address address) {
        try (Visit visit = visit(address)) {
            return visit.screen();
        }
    }

    @Override
    public void close() {
        guards.forEach(Guard::close);
        Threads.stop(background);
    }

    private DataSource guarded(DataSource source, Duration timeout) {
        Guard guard = new Guard("Source '" + source.id() + "'", timeout);
        guards.add(guard);
        return GuardedSource.wrap(source, source.id(), guard);
    }

    /** The routes for an address. Pages for different capabilities may share a path. */
    private List<Route> candidates(Address address) {
        List<Route> matching = routes.stream()
                .filter(route -> route.pattern().matches(address.segments()) && route.isServedByAny(sources))
                .toList();
        return matching.stream()
                .filter(route -> route.pattern().sameAs(matching.get(0).pattern()))
                .toList();
    }

    private Answer answer(List<Route> candidates, Request request) {
        if (candidates.isEmpty()) {
            return new Answer(null, new Outcome.Failed(Outcome.Reason.NOT_FOUND, "There is no page at this address."));
        }
        // Before any source is read, so that a refusal does not tell whether a session exists.
        List<Route> allowed = candidates.stream()
                .filter(route -> request.clearance().allows(route.sensitivity()))
                .toList();
        if (allowed.isEmpty()) {
            String needed = candidates.get(0).sensitivity().name().toLowerCase(Locale.ROOT);
            return new Answer(
                    candidates.get(0),
                    new Outcome.Failed(
                            Outcome.Reason.FORBIDDEN, "This page is " + needed + ", which is above your clearance."));
        }
        Route route = allowed.get(0);
        try {
            if (candidates.size() > 1) {
                route = allowed.stream()
                        .filter(candidate -> candidate.claims(request))
                        .findFirst()
                        .orElse(route);
            }
            if (route.pattern().belongsToSession()) {
                AnySession session = request.openSession(allowed.stream().allMatch(Route::isForLogs));
                List<DataSource> own = sources.stream()
                        .filter(source -> source.id().equals(session.source()))
                        .toList();
                route = allowed.stream()
                        .filter(candidate -> candidate.suits(session) && candidate.isServedByAny(own))
                        .findFirst()
                        .orElseThrow(() -> ViewException.notFound("This session's source has no data for this page."));
            }
            request.readPathBy(route.pattern());
            if (route.replays()) {
                request.rewind();
            }
            return new Answer(route, new Outcome.Shown(route.template(), route.model(request)));
        } catch (RuntimeException | LinkageError e) {
            return new Answer(route, failure("The page '" + route.title() + "'", e));
        }
    }

    private static Outcome failure(String culprit, Throwable thrown) {
        if (thrown instanceof ViewException e) {
            Outcome.Reason reason = switch (e.reason()) {
                case BAD_REQUEST -> Outcome.Reason.BAD_REQUEST;
                case FORBIDDEN -> Outcome.Reason.FORBIDDEN;
                case NOT_FOUND -> Outcome.Reason.NOT_FOUND;
            };
            return new Outcome.Failed(reason, String.valueOf(e.getMessage()));
        }
        return new Outcome.Failed(
                thrown instanceof SourceException ? Outcome.Reason.SOURCE_UNAVAILABLE : Outcome.Reason.INTERNAL_ERROR,
                Failures.explain(culprit, thrown));
    }

    /** One request, answered. */
    public final class Visit implements AutoCloseable {
        private final Request request;
        private final Answer answer;

        private Visit(Request request, Answer answer) {
            this.request = request;
            this.answer = answer;
        }

        public Outcome outcome() {
            return answer.outcome();
        }

        public Screen screen() {
            return new Screen(outcome(), Shell.of(routes, sources, answer.route(), request));
        }

        @Override
        public void close() {
            request.close();
        }
    }
}
