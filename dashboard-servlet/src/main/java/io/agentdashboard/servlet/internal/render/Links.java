package io.agentdashboard.servlet.internal.render;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.core.internal.common.AnySession;
import io.agentdashboard.core.internal.common.Link;
import io.agentdashboard.core.internal.engine.Address;
import io.agentdashboard.core.internal.engine.Shell;
import io.agentdashboard.core.internal.replay.Replay;
import io.agentdashboard.servlet.internal.assets.Assets;
import io.agentdashboard.servlet.internal.http.UrlCodec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * {@code url} in templates. Every link is relative to the page, so it holds at any mount and behind any proxy.
 * A parameter with an empty value is left out.
 */
public final class Links {

    private final Address address;
    private final Shell shell;
    private final Assets assets;
    private final String root;

    Links(Address address, Shell shell, Assets assets) {
        this.address = address;
        this.shell = shell;
        this.assets = assets;
        this.root =
                address.segments().size() > 1 ? "../".repeat(address.segments().size() - 1) : "./";
    }

    /** A page by its path below the mount, such as {@code sessions}. */
    public String to(String path) {
        return to(path, Map.of());
    }

    public String to(String path, Map<String, ?> parameters) {
        return root + path + query(Map.of(), parameters);
    }

    /** A tab of any session. The empty tab is its overview. */
    public String session(String source, String id, String tab, Map<String, ?> parameters) {
        return root + "sessions/" + UrlCodec.encodeSegment(id) + (tab.isEmpty() ? "" : "/" + tab)
                + query(shell.sources().size() > 1 ? Map.of("source", source) : Map.of(), parameters);
    }

    /** A tab of the current session. */
    public String tab(String tab, Map<String, ?> parameters) {
        AnySession session = requireNonNull(shell.session(), "This page belongs to no session");
        return session(session.source(), session.sessionId(), tab, atThisMoment(tab, parameters));
    }

    /** A page that a view model names. */
    public String link(Link link) {
        List<String> path = link.segments();
        AnySession session = shell.session();
        Map<String, String> parameters = new TreeMap<>(link.parameters());
        if (shell.sources().size() < 2) {
            parameters.remove("source");
        }
        boolean inThisSession = session != null
                && path.size() > 1
                && path.subList(0, 2).equals(List.of("sessions", session.sessionId()));
        return to(
                UrlCodec.encodePath(path),
                inThisSession ? atThisMoment(String.join("/", path.subList(2, path.size())), parameters) : parameters);
    }

    /** This page, with some parameters changed. */
    public String here(Map<String, ?> changes) {
        return root + UrlCodec.encodePath(address.segments()) + query(address.parameters(), changes);
    }

    /** The value of one of this page's parameters, or the empty text. */
    public String parameter(String name) {
        return address.parameters().getOrDefault(name, "");
    }

    /** A download below the current session. */
    public String download(String tab, Map<String, ?> parameters) {
        return root + "api/" + tab(tab, parameters).substring(root.length());
    }

    /** Any text as one segment of a path. */
    public String segment(String text) {
        return UrlCodec.encodeSegment(text);
    }

    /** This page's JSON twin. */
    public String json() {
        return to("api/" + UrlCodec.encodePath(address.segments()), address.parameters());
    }

    /** This page's event stream, without the query. */
    public String stream() {
        return to("sse/" + UrlCodec.encodePath(address.segments()));
    }

    public @Nullable String asset(String name) {
        return assets.has(name) ? root + assets.path(name) : null;
    }

    /** A reader who is in the past stays there on every tab that can show it. */
    private Map<String, ?> atThisMoment(String tab, Map<String, ?> parameters) {
        Replay replay = shell.replay();
        if (replay == null
                || replay.at() == null
                || shell.tabs().stream()
                        .noneMatch(item -> item.replays() && item.path().equals(tab))) {
            return parameters;
        }
        Map<String, Object> kept = new TreeMap<>(parameters);
        kept.put("at", replay.at());
        return kept;
    }

    private static String query(Map<String, String> base, Map<String, ?> changes) {
        Map<String, String> parameters = new TreeMap<>(base);
        changes.forEach((name, value) -> parameters.put(name, Objects.toString(value, "")));
        parameters.values().removeIf(String::isEmpty);
        return UrlCodec.encodeQuery(parameters);
    }
}
