package io.agentdashboard.cli.internal;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.internal.Threads;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.core.internal.common.SourceStatus;
import io.agentdashboard.core.internal.guard.Guard;
import io.agentdashboard.core.internal.guard.GuardedSource;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Has each source begin its first read while the server starts, so that the first visitor waits for neither. */
final class FirstLook {

    private final List<CompletableFuture<SourceStatus>> statuses;

    FirstLook(Dashboard dashboard) {
        statuses = dashboard.sources().stream()
                .map(source -> CompletableFuture.supplyAsync(
                        () -> status(source, dashboard.timeout()),
                        work -> Threads.named("first-look").newThread(work).start()))
                .toList();
    }

    /** Waits for all, and names those in trouble on standard error. */
    void report() {
        statuses.stream()
                .map(CompletableFuture::join)
                .filter(status -> status.state() != Health.State.OK && status.state() != Health.State.LOADING)
                .forEach(status -> System.err.println(status.id() + ": " + status.detail()));
    }

    private static SourceStatus status(DataSource source, Duration timeout) {
        try (Guard guard = new Guard("Source '" + source.id() + "'", timeout)) {
            return SourceStatus.of(GuardedSource.wrap(source, source.id(), guard));
        }
    }
}
