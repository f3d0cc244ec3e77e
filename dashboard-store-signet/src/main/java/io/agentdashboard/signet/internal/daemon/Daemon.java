package io.agentdashboard.signet.internal.daemon;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.rest.internal.NoAnswer;
import io.agentdashboard.rest.internal.Pause;
import io.agentdashboard.rest.internal.Recent;
import io.agentdashboard.rest.internal.Remote;
import io.agentdashboard.rest.internal.Reply;
import io.agentdashboard.rest.internal.RestClient;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Calls the daemon, keeps its answers a while, and says what its failures mean. Thread-safe. */
public final class Daemon implements AutoCloseable {

    private static final Pattern PERMISSION = Pattern.compile("'(\\w+)' permission");
    private static final Map<String, String> ROLES = Map.of(
            "recall",
            "readonly",
            "documents",
            "agent",
            "connectors",
            "operator",
            "diagnostics",
            "operator",
            "analytics",
            "operator",
            "admin",
            "admin");
    private static final int KEPT_FOR_A_ROUTE = 8;
    private static final Duration AFTER_A_TIMEOUT = Duration.ofSeconds(20);

    /** These may repeat a connector's credentials, which are therefore learned first. */
    private static final Set<Route> ECHOING = EnumSet.of(Route.LOGS, Route.LOG_STREAM, Route.ERRORS, Route.TIMELINE);

    /** A refusal is kept too, or an open page would ask for what it may not have again and again. */
    private record Outcome(JsonNode body, @Nullable SourceException refusal) {}

    private final RestClient client;
    private final boolean hasToken;
    private final Duration timeout;
    private final Pause pause = new Pause();
    private final Map<Route, Pause> stuck = new ConcurrentHashMap<>();
    private final Set<String> secrets = ConcurrentHashMap.newKeySet();
    private final Map<Route, Recent<String, Outcome>> answers = new ConcurrentHashMap<>();

    public Daemon(Remote remote, @Nullable String token, Duration timeout) {
        this.client = new RestClient(remote, token == null ? Map.of() : Map.of("Authorization", "Bearer " + token));
        this.hasToken = token != null;
        this.timeout = timeout;
    }

    public Remote remote() {
        return client.remote();
    }

    public Duration timeout() {
        return timeout;
    }

    public boolean hasToken() {
        return hasToken;
    }

    public JsonNode get(Route route) {
        return get(route.call());
    }

    public JsonNode get(Route.Call call) {
        Outcome outcome = call.route.lifetime().isZero()
                ? fetch(call)
                : answers.computeIfAbsent(call.route, route -> new Recent<>(KEPT_FOR_A_ROUTE, route.lifetime()))
                        .get(call.path, () -> fetch(call));
        if (outcome.refusal != null) {
            throw outcome.refusal;
        }
        return outcome.body;
    }

    /** A missing node if this version or this role does not have the route. */
    public JsonNode getIfOffered(Route.Call call) {
        try {
            return get(call);
        } catch (Absent | Forbidden e) {
            return MissingNode.getInstance();
        }
    }

    /** Hands over a stream's events until it ends, or is no longer wanted. */
    public void follow(Route.Call call, Consumer<JsonNode> events, BooleanSupplier wanted) {
        pause.check();
        learnSecrets(call.route);
        client.stream(call.path, timeout, event -> events.accept(Redaction.without(secrets, event)), wanted)
                .ifPresent(reply -> {
                    throw failure(call.route, reply, reply.json());
                });
    }

    /** What was kept is of another process now, perhaps of another version. */
    public void forgetAnswers() {
        answers.clear();
    }

    @Override
    public void close() {
        client.close();
    }

    private Outcome fetch(Route.Call call) {
        pause.check();
        learnSecrets(call.route);
        Reply reply = send(call);
        JsonNode body = reply.json();
        if (reply.isSuccess() && body.isObject() && !body.hasNonNull("error")) {
            secrets.addAll(Redaction.prune(call.route, body));
            return new Outcome(Redaction.without(secrets, body), null);
        }
        SourceException failure = failure(call.route, reply, body);
        if (failure instanceof Absent || failure instanceof Forbidden) {
            return new Outcome(MissingNode.getInstance(), failure);
        }
        throw failure;
    }

    /** A route that hangs is left alone for a while, so that it holds up one page and not each. */
    private Reply send(Route.Call call) {
        Pause own = stuck.computeIfAbsent(call.route, route -> new Pause());
        own.check();
        try {
            return client.get(call.path, timeout);
        } catch (NoAnswer e) {
            throw e.kind() == NoAnswer.Kind.TIMEOUT && call.route != Route.STATUS
                    ? own.start(AFTER_A_TIMEOUT, String.valueOf(e.getMessage()))
                    : e;
        }
    }

    private void learnSecrets(Route route) {
        try {
            if (ECHOING.contains(route)) {
                get(Route.CONNECTORS);
            }
        } catch (SourceException ignored) {
            // Credentials are still known by their form.
        }
    }

    private SourceException failure(Route route, Reply reply, JsonNode body) {
        String error = body.path("error").asText();
        // It has been seen to answer 500 where it means 429.
        if (reply.status() == 429
                || (reply.status() == 500 && reply.header("Retry-After").isPresent())) {
            return pause.start(
                    reply.retryAfter(),
                    remote() + " has reached its rate limit. The dashboard waits "
                            + reply.retryAfter().toSeconds() + " s, as it asks, and then tries again.");
        }
        if (reply.isSuccess() && body.hasNonNull("error")) {
            return new SourceException(
                    remote() + " answered with an error in place of the data. Its log should say why.");
        }
        return switch (reply.status()) {
            case 400 ->
                new SourceException(remote() + " refuses the request (status 400)."
                        + " Its version may differ from the one that this dashboard knows.");
            case 401 -> new SourceException(unauthorised(error));
            case 403 -> new Forbidden(forbidden(route, error));
            case 404 ->
                body.isObject() && route.namesAThing()
                        ? new Absent("Signet has nothing with this id.", false)
                        : new Absent("This version of Signet does not offer this.", true);
            default -> reply.status() == 500 && route == Route.MEMORY ? new Unreadable() : reply.unexpected();
        };
    }

    private String unauthorised(String error) {
        if (!hasToken) {
            return remote() + " asks for a token. Set SIGNET_TOKEN to one with the role readonly.";
        }
        return remote()
                + (error.contains("expired") ? " says that the token has expired." : " does not accept the token.")
                + " Set SIGNET_TOKEN to a new one.";
    }

    private static String forbidden(Route route, String error) {
        if (error.contains("scope")) {
            return "The token's scope does not cover this. Use a token without a scope.";
        }
        Matcher permission = PERMISSION.matcher(error);
        String role = permission.find() ? ROLES.getOrDefault(permission.group(1), route.role()) : route.role();
        return "This needs a token with the role " + role + (role.equals("admin") ? "." : " or higher.");
    }
}
