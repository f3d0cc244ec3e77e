package io.agentdashboard.core.internal.common;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.view.ViewRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A source's health and what it reads. */
public record SourceStatus(
        String id,
        Health.State state,
        String detail,
        @Nullable Instant dataAsOf,
        Map<String, String> scope) {

    public static SourceStatus of(DataSource source) {
        Health health;
        Map<String, String> scope = Map.of();
        try {
            scope = new TreeMap<>(Map.copyOf(source.scope()));
            health = requireNonNull(source.health());
        } catch (RuntimeException e) {
            health = Health.unavailable(Failures.explain("Source '" + source.id() + "'", e));
        }
        return new SourceStatus(source.id(), health.state(), health.detail(), health.dataAsOf(), scope);
    }

    public static List<SourceStatus> all(ViewRequest request) {
        return request.sources(DataSource.class).stream().map(SourceStatus::of).toList();
    }
}
