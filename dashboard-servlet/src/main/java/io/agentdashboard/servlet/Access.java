package io.agentdashboard.servlet;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.servlet.internal.access.AccessRules;
import io.agentdashboard.servlet.internal.access.Origin;
import io.agentdashboard.servlet.internal.access.Visitor;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who may look at a dashboard, and how much they may ask of it. With no password, token or policy, only callers on
 * this machine may; with any of them, everybody must pass it, local or not. Immutable.
 */
public final class Access {

    private final AccessRules rules;

    private Access(AccessRules rules) {
        this.rules = rules;
    }

    /** The default: callers on this machine, under the names {@code localhost} and its addresses. */
    public static Access local() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    AccessRules rules() {
        return rules;
    }

    /** Collects the parts of an {@link Access}. A bad value is refused with an {@link IllegalArgumentException}. */
    public static final class Builder {

        private static final int MIN_SECRET_LENGTH = 16;

        private final Set<String> hosts = new HashSet<>();
        private @Nullable String password;
        private @Nullable String token;
        private @Nullable String signingSecret;
        private @Nullable AccessPolicy policy;
        private Duration loginLifetime = Duration.ofHours(12);
        private int rateLimit = 60;
        private int searchRateLimit = 10;
        private boolean rateLimitLocalCallers;
        private int maxStreams = 1000;

        private Builder() {}

        /**
         * Accepts a name in the Host header, on any port; {@code *} accepts all. Other names are refused, so that no
         * web site can reach the dashboard by pointing its own name at it.
         */
        public Builder allowHost(String name) {
            require(
                    name.matches("\\*|[\\w.-]+(:\\d+)?|\\[[\\p{XDigit}:.]+](:\\d+)?"),
                    "'" + name + "' is not a host name. Write it like dashboard.example.com.");
            hosts.add(Origin.hostName(name));
            return this;
        }

        /** Asks for this password on a login page. */
        public Builder password(String password) {
            require(!password.isBlank(), "The password is blank. Set one, or leave it out.");
            this.password = password;
            return this;
        }

        /** Admits requests with {@code Authorization: Bearer <token>}. With no password, the login page takes it. */
        public Builder token(String token) {
            require(token.matches("\\p{Graph}+"), "The token must be printable ASCII without spaces.");
            this.token = token;
            return this;
        }

        /** Signs login cookies, so that replicas accept each other's and restarts keep them. By default, random. */
        public Builder signingSecret(String secret) {
            require(
                    secret.length() >= MIN_SECRET_LENGTH,
                    "The signing secret needs at least " + MIN_SECRET_LENGTH + " characters.");
            this.signingSecret = secret;
            return this;
        }

        /** How long a login lasts. By default, 12 hours. */
        public Builder loginLifetime(Duration lifetime) {
            require(lifetime.toSeconds() > 0, "A login must last at least a second.");
            this.loginLifetime = lifetime;
            return this;
        }

        /** Leaves it to the application to say who enters. A token, if one is set, admits scripts beside it. */
        public Builder policy(AccessPolicy policy) {
            this.policy = requireNonNull(policy, "policy");
            return this;
        }

        /** The requests under {@code /api} that a caller may make in a minute; 0 for no limit. By default, 60. */
        public Builder rateLimit(int perMinute) {
            require(perMinute >= 0, "The rate limit cannot be negative.");
            this.rateLimit = perMinute;
            return this;
        }

        /** How many of those may be searches; 0 for no limit. By default, 10. */
        public Builder searchRateLimit(int perMinute) {
            require(perMinute >= 0, "The search rate limit cannot be negative.");
            this.searchRateLimit = perMinute;
            return this;
        }

        /** Whether the rate limits apply to callers on this machine too. By default they do not. */
        public Builder rateLimitLocalCallers(boolean limited) {
            this.rateLimitLocalCallers = limited;
            return this;
        }

        /** How many event streams may be open at once. Further pages poll instead. By default, 1,000. */
        public Builder maxStreams(int streams) {
            require(streams >= 0, "The most streams cannot be negative.");
            this.maxStreams = streams;
            return this;
        }

        public Access build() {
            require(
                    password == null || policy == null,
                    "Set a password or a policy, not both: a policy replaces the login.");
            AccessPolicy chosen = policy;
            return new Access(new AccessRules(
                    Set.copyOf(hosts),
                    new AccessRules.Secrets(password, token, signingSecret),
                    chosen == null
                            ? null
                            : request ->
                                    chosen.admit(request).map(caller -> Visitor.of(caller.name(), caller.clearance())),
                    loginLifetime,
                    new AccessRules.Rates(rateLimit, searchRateLimit, rateLimitLocalCallers),
                    maxStreams));
        }

        private static void require(boolean condition, String complaint) {
            if (!condition) {
                throw new IllegalArgumentException(complaint);
            }
        }
    }
}
