package io.agentdashboard.signet.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.rest.internal.Values;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who the daemon takes the dashboard for. The token is opaque, so all of this is the daemon's own word. */
record Identity(
        @Nullable String mode,
        @Nullable String role,
        @Nullable Instant expiry,
        String scope,
        boolean tokenIgnored) {

    static Identity of(JsonNode answer, boolean hasToken) {
        JsonNode claims = answer.path("claims");
        return new Identity(
                Values.text(answer.path("mode")),
                Values.text(claims.path("role")),
                Values.time(claims.path("exp")),
                Stream.of("project", "agent", "user")
                        .filter(claims.path("scope")::hasNonNull)
                        .map(name -> name + " " + claims.path("scope").get(name).asText())
                        .collect(Collectors.joining(", ")),
                hasToken && answer.isObject() && !answer.path("authenticated").asBoolean());
    }

    String describe() {
        if (mode == null) {
            return "It does not say who the dashboard is.";
        }
        if (role != null) {
            return "In " + mode + " mode, with the role " + role
                    + (expiry == null ? "." : ", until " + LocalDate.ofInstant(expiry, ZoneOffset.UTC) + " UTC.");
        }
        return "In " + mode + " mode, "
                + (tokenIgnored && !mode.equals("local")
                        ? "as a local caller: the token is not accepted, and not needed."
                        : "with no token needed.");
    }
}
