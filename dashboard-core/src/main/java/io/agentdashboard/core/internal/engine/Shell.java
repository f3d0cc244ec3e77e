package io.agentdashboard.core.internal.engine;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.core.internal.common.AnySession;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.common.SourceStatus;
import io.agentdashboard.core.internal.find.FindView;
import io.agentdashboard.core.internal.replay.Replay;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * @param pageSources those of the sources that the page is drawn from
 * @param replay where the page stands in its run's history, if it can show that
 * @param canFind whether the caller has the search of everything
 */
public record Shell(
        String title,
        String template,
        List<MenuItem> menu,
        List<MenuItem> tabs,
        @Nullable AnySession session,
        List<AnySession> recent,
        List<SourceStatus> sources,
        List<SourceStatus> pageSources,
        @Nullable Replay replay,
        boolean canFind) {

    private static final int RECENT_LOGS = 8;

    /** A link to a page. The icon is named after its template. A page {@code ofLogs} takes a {@code session_id}. */
    public record MenuItem(String title, String path, String icon, boolean current, boolean ofLogs, boolean replays) {}

    public boolean hasTab(String path) {
        return tabs.stream().anyMatch(tab -> tab.path().equals(path));
    }

    /**
     * The worst state among the page's sources. One that is unavailable shows nothing that could be out of date, so it
     * counts only if all are.
     */
    public Health.State freshness() {
        return pageSources.stream()
                .map(SourceStatus::state)
                .filter(state -> state != Health.State.UNAVAILABLE)
                .max(Comparator.naturalOrder())
                .orElse(pageSources.isEmpty() ? Health.State.OK : Health.State.UNAVAILABLE);
    }

    static Shell of(List<Route> routes, List<DataSource> sources, @Nullable Route current, Request request) {
        AnySession session = request.session().orElse(null);
        List<DataSource> own = sources.stream()
                .filter(source ->
                        session != null ? source.id().equals(session.source()) : feeds(source, current, routes))
                .toList();
        List<DataSource> snapshots = request.allSources();
        List<SourceStatus> statuses = snapshots.stream().map(SourceStatus::of).toList();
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
                        route -> session != null
                                && route.pattern().belongsToSession()
                                && route.pattern().variables() == 1
                                && route.suits(session)
                                && own.stream().anyMatch(route::isServedBy)),
                session,
                // A search must not wait for a slow source's sessions.
                current != null && current.view() instanceof FindView
                        ? List.of()
                        : recent(snapshots, request.arrival()),
                statuses,
                statuses.stream()
                        .filter(status ->
                                own.stream().anyMatch(source -> source.id().equals(status.id())))
                        .toList(),
                current != null && current.replays() ? request.replay().orElse(null) : null,
                allowed.stream().anyMatch(route -> route.view() instanceof FindView));
    }

    private static boolean feeds(DataSource source, @Nullable Route current, List<Route> routes) {
        return current == null
                || routes.stream()
                        .anyMatch(route -> route.pattern().equals(current.pattern()) && route.isServedBy(source));
    }

    private static List<AnySession> recent(List<DataSource> sources, Instant now) {
        SourceProblems shownElsewhere = new SourceProblems();
        return Stream.<AnySession>concat(
                        Session.recent(sources, now, shownElsewhere).stream(),
                        LogSession.all(sources, shownElsewhere).stream()
                                .sorted(LogSession.LATEST_FIRST)
                                .limit(RECENT_LOGS))
                .toList();
    }

    private static List<MenuItem> items(List<Route> routes, @Nullable Route current, Predicate<Route> wanted) {
        Map<String, MenuItem> byPath = new LinkedHashMap<>();
        routes.stream()
                .filter(route -> route.menuOrder().isPresent() && wanted.test(route))
                .sorted(Comparator.comparingInt(route -> route.menuOrder().orElseThrow()))
                .map(route -> new MenuItem(
                        route.title(),
                        route.pattern().segments().stream()
                                .skip(route.pattern().belongsToSession() ? 2 : 0)
                                .collect(Collectors.joining("/")),
                        route.template(),
                        current != null && route.template().equals(current.template()),
                        route.view() instanceof BuiltInView view && view.takesSessionId(),
                        route.replays()))
                .forEach(item -> byPath.putIfAbsent(item.path(), item));
        return List.copyOf(byPath.values());
    }
}
