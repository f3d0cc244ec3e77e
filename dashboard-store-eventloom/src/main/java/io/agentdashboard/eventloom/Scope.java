package io.agentdashboard.eventloom;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.eventloom.internal.follow.Log;
import io.agentdashboard.eventloom.internal.follow.Logs;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a source was told to read.
 *
 * @param named whether the path was given, so that its absence is a fault
 * @param sessionId the log that was asked for, by its id or by a domain
 */
record Scope(
        String id,
        Path workspace,
        Path path,
        boolean named,
        String domain,
        @Nullable String sessionId) {

    static String slug(String name) {
        String slug = name.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9._-]+", "-")
                .replaceAll("-+", "-")
                .replaceAll("^[-._]+|[-._]+$", "");
        return slug.isEmpty() ? "project" : slug;
    }

    Map<String, String> describe() {
        Map<String, String> parts = new HashMap<>(
                Map.of("workspace", workspace.toString(), "eventloom_path", path.toString(), "domain", domain));
        if (sessionId != null) {
            parts.put("session_id", sessionId);
        }
        return parts;
    }

    /** The one that was asked for; else the domain's or Zaxy's usual one; else the one that was written last. */
    Optional<String> defaultLogId(Logs logs) {
        return Optional.ofNullable(sessionId)
                .or(() -> Stream.of(domain + "-default", "default")
                        .filter(logs.byId()::containsKey)
                        .findFirst())
                .or(() -> logs.byId().values().stream()
                        .map(Log::description)
                        .max(Comparator.comparing((EventLog log) -> !log.id().startsWith("__"))
                                .thenComparing(log -> requireNonNullElse(log.latestAt(), Instant.MIN)))
                        .map(EventLog::id));
    }
}
