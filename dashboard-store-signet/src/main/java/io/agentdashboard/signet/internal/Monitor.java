package io.agentdashboard.signet.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.service.ServiceSource;
import io.agentdashboard.rest.internal.Probe;
import io.agentdashboard.signet.internal.daemon.Absent;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;

/** Keeps up with whether the daemon answers, and with what it should be warned of. Thread-safe. */
public final class Monitor {

    private static final Duration INTERVAL = Duration.ofSeconds(5);

    /**
     * What a change in the daemon shows in. Its uptime is left out, as that always changes.
     *
     * @param stored changes when a memory is added
     * @param forgetting changes when one is forgotten or recovered
     */
    record State(
            String summary,
            String started,
            String stored,
            String forgetting,
            String queues,
            List<ServiceSource.Warning> warnings) {}

    private final Daemon daemon;
    private final AtomicLong changes = new AtomicLong();
    private final Probe<State> state;
    private volatile JsonNode status = MissingNode.getInstance();

    public Monitor(Daemon daemon, Executor executor) {
        this.daemon = daemon;
        this.state = new Probe<>(daemon.remote(), INTERVAL, executor, this::probe, this::changed);
        state.start();
    }

    public void changed() {
        changes.incrementAndGet();
    }

    public long revision() {
        health();
        return changes.get();
    }

    public Health health() {
        return state.health(found -> Health.ok(found.summary));
    }

    public List<ServiceSource.Warning> warnings() {
        return health().state() == Health.State.OK ? state().warnings : List.of();
    }

    /** Throws if the daemon does not answer. */
    public void require() {
        state();
    }

    State state() {
        return state.require(daemon.timeout().plusMillis(200));
    }

    /** The latest answer of the status route. It holds keys, so fields must be picked from it. */
    JsonNode status() {
        return status;
    }

    private State probe() {
        JsonNode now;
        try {
            now = daemon.get(Route.STATUS);
        } catch (Absent e) {
            throw new SourceException(
                    daemon.remote() + " does not answer as Signet would (status 404). Check its URL.");
        }
        if (!now.path("startedAt").equals(status.path("startedAt"))) {
            daemon.forgetAnswers();
        }
        status = now;
        Identity identity = Identity.of(optional(Route.WHO_AM_I), daemon.hasToken());
        JsonNode pipeline = optional(Route.PIPELINE);
        JsonNode mutation = pipeline.at("/diagnostics/mutation");
        return new State(
                ("Signet " + now.path("version").asText()).strip() + ". " + identity.describe(),
                now.path("startedAt").asText(),
                pipeline.at("/diagnostics/storage/totalMemories").asText(),
                pipeline.at("/diagnostics/storage/deletedTombstones") + " " + mutation.path("recentDeletes") + " "
                        + mutation.path("recentRecovers"),
                pipeline.path("queues").toString(),
                Warnings.of(pipeline, identity, Instant.now()));
    }

    /** A route that fails blanks its own panels, and not the daemon's others. */
    private JsonNode optional(Route route) {
        try {
            return daemon.get(route);
        } catch (SourceException e) {
            return MissingNode.getInstance();
        }
    }
}
