package io.agentdashboard.servlet.internal.access;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.servlet.internal.http.Exchange;
import io.agentdashboard.servlet.internal.http.Refusal;
import io.agentdashboard.servlet.internal.http.Target;
import io.agentdashboard.servlet.internal.http.UrlCodec;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The login page, its cookie, and logging out. */
public final class Login {

    private static final String COOKIE = "agent_dashboard_";

    /** A path below the mount with an optional query: no scheme, host, dot segment or empty segment fits it. */
    private static final Pattern NEXT = Pattern.compile("(?![./])(?!.*(//|/\\.|%2[eEfF]|%5[cC]))[\\w~%.*/-]*");

    private static final Pattern QUERY = Pattern.compile("[\\w~%.*=&-]*");

    /** What the page shows. It asks for the token if there is no password. */
    public record Form(
            String asksFor, String action, @Nullable String complaint) {}

    private final String secret;
    private final String asksFor;
    private final Duration lifetime;
    private final Tickets tickets;
    private final RateLimiter failures;
    private final Function<Form, String> page;

    Login(AccessRules rules, String secret, InstantSource clock, RateLimiter failures, Function<Form, String> page) {
        this.secret = secret;
        this.asksFor = rules.secrets().password() != null ? "password" : "token";
        this.lifetime = rules.loginLifetime();
        this.tickets = new Tickets(rules.secrets().signing(), secret, clock);
        this.failures = failures;
        this.page = page;
    }

    /** Sends a browser to the login page, and from there back to what it asked for. */
    public static void redirectTo(Exchange exchange, Target target) {
        String next = UrlCodec.encodePath(target.address().segments())
                + UrlCodec.encodeQuery(target.address().parameters());
        exchange.redirect(
                target.root() + "login" + UrlCodec.encodeQuery(next.isEmpty() ? Map.of() : Map.of("next", next)));
    }

    Optional<Visitor> visitor(HttpServletRequest request) {
        return cookies(request)
                .map(Cookie::getValue)
                .filter(tickets::isValid)
                .findFirst()
                .map(ticket ->
                        new Visitor(Origin.network(request), Sensitivity.RESTRICTED, () -> tickets.isValid(ticket)));
    }

    public void logIn(Exchange exchange, Target target) throws IOException {
        HttpServletRequest request = exchange.request();
        String next = safe(target.address().parameters().getOrDefault("next", ""));
        if (exchange.isRead()) {
            show(exchange, 200, next, null);
            return;
        }
        refuseOtherSites(request);
        request.setCharacterEncoding("UTF-8");
        String offered = requireNonNullElse(request.getParameter("password"), "");
        try {
            if (failures.attempt(Origin.network(request), () -> Tickets.sameSecret(offered, secret))) {
                // Cookies ignore ports, so two dashboards on one host need different names.
                setCookie(exchange, COOKIE + request.getServerPort(), tickets.issue(lifetime), lifetime);
                exchange.redirect(
                        "./" + (next.isEmpty() ? safe(requireNonNullElse(request.getParameter("next"), "")) : next));
            } else {
                show(exchange, 401, next, "That is not the " + asksFor + ".");
            }
        } catch (Refusal throttled) {
            throttled.headers().forEach(exchange::header);
            show(exchange, throttled.status(), next, throttled.getMessage());
        }
    }

    public void logOut(Exchange exchange) {
        // A link or a prefetch must not log anybody out.
        if (exchange.isRead()) {
            exchange.redirect("./");
            return;
        }
        refuseOtherSites(exchange.request());
        cookies(exchange.request())
                .filter(cookie -> tickets.isValid(cookie.getValue()))
                .forEach(cookie -> {
                    tickets.revoke(cookie.getValue());
                    setCookie(exchange, cookie.getName(), "", Duration.ZERO);
                });
        exchange.redirect("./login");
    }

    private void show(Exchange exchange, int status, String next, @Nullable String complaint) throws IOException {
        exchange.html(
                status,
                page.apply(new Form(
                        asksFor,
                        "./login" + UrlCodec.encodeQuery(next.isEmpty() ? Map.of() : Map.of("next", next)),
                        complaint)));
    }

    private static String safe(String next) {
        String[] parts = next.split("\\?", 2);
        return NEXT.matcher(parts[0]).matches()
                        && (parts.length == 1 || QUERY.matcher(parts[1]).matches())
                ? next
                : "";
    }

    private static void refuseOtherSites(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null && !site.equals("same-origin") && !site.equals("none")) {
            throw new Refusal(403, "forbidden", "Only the dashboard's own pages may send this form.");
        }
    }

    /** With no Path, the browser scopes the cookie to the mount as it sees it, which a proxy may have moved. */
    private static void setCookie(Exchange exchange, String name, String value, Duration age) {
        HttpServletRequest request = exchange.request();
        boolean secure = request.isSecure() || "https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"));
        exchange.response()
                .addHeader(
                        "Set-Cookie",
                        name + "=" + value + "; Max-Age=" + age.toSeconds() + "; HttpOnly; SameSite=Lax"
                                + (secure ? "; Secure" : ""));
    }

    private static Stream<Cookie> cookies(HttpServletRequest request) {
        return Stream.ofNullable(request.getCookies())
                .flatMap(Arrays::stream)
                .filter(cookie -> cookie.getName().startsWith(COOKIE) && cookie.getValue() != null);
    }
}
