package io.agentdashboard.servlet.internal.access;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.servlet.internal.http.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies the access rules. Each check either passes or throws a {@link Refusal}. Thread-safe. */
public final class Gate {

    private static final int MAX_URL_LENGTH = 8192;
    private static final int MAX_BODY_BYTES = 16_384;
    private static final int FAILURES_A_MINUTE = 5;
    private static final String BEARER = "Bearer ";

    private final AccessRules rules;
    private final RateLimiter requests;
    private final RateLimiter searches;
    private final RateLimiter wrongTokens;
    private final @Nullable Login login;

    public Gate(AccessRules rules, InstantSource clock, Function<Login.Form, String> loginPage) {
        this.rules = rules;
        requests = new RateLimiter(rules.rates().api(), "API requests", clock);
        searches = new RateLimiter(rules.rates().search(), "searches", clock);
        wrongTokens = new RateLimiter(FAILURES_A_MINUTE, "wrong tokens", clock);
        String secret = rules.loginSecret();
        login = secret == null
                ? null
                : new Login(
                        rules, secret, clock, new RateLimiter(FAILURES_A_MINUTE, "failed logins", clock), loginPage);
    }

    /** The login page, if there is one. */
    public Optional<Login> login() {
        return Optional.ofNullable(login);
    }

    /** What every request must pass, even one that needs no credentials. */
    public void checkOrigin(HttpServletRequest request) {
        if (login == null && rules.policy() == null && !Origin.isLocal(request)) {
            throw new Refusal(
                    403,
                    "not_local",
                    "The dashboard answers only callers on its own machine, and not through a proxy."
                            + " To admit others, set a password, a token or an access policy.");
        }
        String host = Origin.hostName(requireNonNullElse(request.getHeader("Host"), request.getServerName()));
        if (!Origin.isOwnName(host, request)
                && !rules.hosts().contains(host)
                && !rules.hosts().contains("*")) {
            throw new Refusal(
                    403,
                    "host_not_allowed",
                    "The host name '" + host + "' is not allowed. If it is yours, add it with --allow-host or"
                            + " Access.builder().allowHost(...).");
        }
    }

    public void checkSize(HttpServletRequest request) {
        if (request.getRequestURI().length()
                        + requireNonNullElse(request.getQueryString(), "").length()
                > MAX_URL_LENGTH) {
            throw new Refusal(414, "too_large", "A URL may have at most " + MAX_URL_LENGTH + " characters.");
        }
        if (request.getContentLengthLong() > MAX_BODY_BYTES || request.getHeader("Transfer-Encoding") != null) {
            throw new Refusal(
                    413, "too_large", "A body needs a Content-Length of at most " + MAX_BODY_BYTES + " bytes.");
        }
    }

    /** Who is asking; empty if they must log in first. */
    public Optional<Visitor> identify(HttpServletRequest request) {
        String token = rules.secrets().token();
        String offered = bearerToken(request);
        Function<HttpServletRequest, Optional<Visitor>> policy = rules.policy();
        // The application's own bearer tokens are not guesses at ours, so its policy goes first.
        Optional<Visitor> known =
                policy != null ? ask(policy, request) : login().flatMap(page -> page.visitor(request));
        if (known.isPresent()) {
            return known;
        }
        Visitor trusted = Visitor.of(Origin.network(request), Sensitivity.RESTRICTED);
        if (token != null && offered != null) {
            if (!wrongTokens.attempt(trusted.name(), () -> Tickets.sameSecret(offered, token))) {
                throw unauthorized();
            }
            return Optional.of(trusted);
        }
        if (policy != null) {
            throw new Refusal(403, "forbidden", "The application does not let you see this dashboard.");
        }
        return login == null ? Optional.of(trusted) : Optional.empty();
    }

    public Refusal unauthorized() {
        return new Refusal(
                401,
                "unauthorized",
                rules.secrets().token() == null
                        ? "Log in first."
                        : "Send the token as Authorization: Bearer, or log in.",
                Map.of("WWW-Authenticate", "Bearer"));
    }

    public void countApiRequest(HttpServletRequest request, Visitor visitor, boolean search) {
        if (rules.rates().includingLocal() || !Origin.isLocal(request)) {
            requests.count(visitor.name());
            if (search) {
                searches.count(visitor.name());
            }
        }
    }

    private static Optional<Visitor> ask(
            Function<HttpServletRequest, Optional<Visitor>> policy, HttpServletRequest request) {
        try {
            return policy.apply(request);
        } catch (RuntimeException e) {
            Failures.explain("The access policy", e);
            return Optional.empty();
        }
    }

    private static @Nullable String bearerToken(HttpServletRequest request) {
        String header = requireNonNullElse(request.getHeader("Authorization"), "");
        return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }
}
