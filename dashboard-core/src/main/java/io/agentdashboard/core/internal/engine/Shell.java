package io.agentdashboard.core.internal.engine;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.common.SourceStatus;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds every page.
 *
 * @param title the page's name
 * @param template the name of the page's template, whose assets are needed even while it fails
 * @param menu the pages that belong to no session
 * @param tabs the pages of the current session, with paths below it
 * @param session the current session
 * @param recent the sessions that the selector offers
 * @param sources every source's health
 */
public record Shell(
        String title,
        String template,
        List<MenuItem> menu,
        List<MenuItem> tabs,
        @Nullable Session session,
        List<Session> recent,
        List<SourceStatus> sources) {

    /** A link to a page. The icon is named after its template. */
    public record MenuItem(String title, String path, String icon, boolean current) {}

    public boolean hasTab(String path) {
        return tabs.stream().anyMatch(tab -> tab.path().equals(path));
    }

    /** The sources that the page is drawn from. */
    public List<SourceStatus> pageSources() {
        return sources.stream()
                .filter(source -> session == null || source.id().equals(session.source()))
                .toList();
    }

    /** OK if all of the page's sources are, UNAVAILABLE if all are that, and otherwise DEGRADED. */
    public Health.State freshness() {
        Set<Health.State> states =
                pageSources().stream().map(SourceStatus::state).collect(Collectors.toSet());
        return states.size() > 1
                ? Health.State.DEGRADED
                : states.stream().findFirst().orElse(Health.State.OK);
    }

    static Shell of(List<Route> routes, List<DataSource> sources, @Nullable Route current, Request request) {
        Session session = request.session().orElse(null);
        List<DataSource> own = sources.stream()
                .filter(source -> session != null && source.id().equals(session.source()))
                .toList();
        List<DataSource> snapshots = request.allSources();
        List<Route> allowed = routes.stream()
                .filter(route -> request.clearance().allows(route.sensitivity()))
                .toList();
        return new Shell(
                current == null ? "Not found" : current.title(),
                current == null ? "" : current.template(),
                items(allowed, current, route -> route.pattern().variables() == 0 && route.isServedByAny(sources)),
                items(
                        allowed,
                        current,
                        route -> route.pattern().belongsToSession()
                                && route.pattern().variables() == 1
                                && own.stream().anyMatch(route::isServedBy)),
                session,
                Session.recent(snapshots, request.now(), new SourceProblems()),
                snapshots.stream().map(SourceStatus::of).toList());
    }

    private static List<MenuItem> items(List<Route> routes, @Nullable Route current, Predicate<Route> wanted) {
        return routes.stream()
                .filter(route -> route.menuOrder().isPresent() && wanted.test(route))
                .sorted(Comparator.comparingInt(route -> route.menuOrder().orElseThrow()))
                .map(route -> new MenuItem(
                        route.title(),
                        route.pattern().segments().stream()
                                .skip(route.pattern().belongsToSession() ? 2 : 0)
                                .collect(Collectors.joining("/")),
                        route.template(),
                        current != null && route.template().equals(current.template())))
                .toList();
    }
}
