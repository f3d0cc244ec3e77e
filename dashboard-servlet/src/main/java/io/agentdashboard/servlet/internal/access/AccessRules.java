package io.agentdashboard.servlet.internal.access;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an {@code Access} was built from. */
public record AccessRules(
        Set<String> hosts,
        Secrets secrets,
        @Nullable Function<HttpServletRequest, Optional<Visitor>> policy,
        Duration loginLifetime,
        Rates rates,
        int maxStreams) {

    /** Kept out of logs. */
    public record Secrets(
            @Nullable String password,
            @Nullable String token,
            @Nullable String signing) {

        @Override
        public String toString() {
            return "Secrets";
        }
    }

    /** Requests a minute; 0 for no limit. */
    public record Rates(int api, int search, boolean includingLocal) {}

    /** What the login page takes, or null if there is no such page. */
    @Nullable
    String loginSecret() {
        if (policy != null) {
            return null;
        }
        return secrets.password() != null ? secrets.password() : secrets.token();
    }
}
