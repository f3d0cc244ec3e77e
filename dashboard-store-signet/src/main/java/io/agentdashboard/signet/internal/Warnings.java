package io.agentdashboard.signet.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.agentdashboard.api.service.ServiceSource;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What needs attention, judged from the queues themselves: the daemon calls itself healthy while its jobs die. */
final class Warnings {

    private static final Duration STALLED = Duration.ofMinutes(5);
    private static final Duration EXPIRING = Duration.ofDays(1);
    private static final Map<String, String> WORKERS = Map.of("memory", "extraction", "summary", "summary");

    private Warnings() {}

    static List<ServiceSource.Warning> of(JsonNode pipeline, Identity identity, Instant now) {
        List<ServiceSource.Warning> warnings = new ArrayList<>();
        if (!pipeline.has("queues")) {
            warnings.add(pipelineWarning(
                    "queues_unknown", 1, "The queues cannot be read, so dead or stalled jobs would go unnoticed."));
        }
        pipeline.path("queues").fieldNames().forEachRemaining(name -> {
            JsonNode queue = pipeline.path("queues").get(name);
            long dead = queue.path("dead").asLong();
            if (dead > 0) {
                warnings.add(pipelineWarning(
                        "dead_jobs",
                        dead,
                        jobs(dead) + " dead in the " + name + " queue, and will not be tried again."));
            }
            stall(pipeline, name, queue)
                    .ifPresent(why -> warnings.add(
                            pipelineWarning("stalled_queue", 1, "The " + name + " queue is stalled: " + why)));
        });
        Instant expiry = identity.expiry();
        if (expiry != null && expiry.isBefore(now.plus(EXPIRING))) {
            warnings.add(new ServiceSource.Warning(
                    "token_expiring",
                    1,
                    "The token expires within a day. Set SIGNET_TOKEN to a new one.",
                    Sections.HEALTH));
        }
        return warnings;
    }

    private static Optional<String> stall(JsonNode pipeline, String name, JsonNode queue) {
        long pending = queue.path("pending").asLong();
        // The diagnostics cover the memory queue alone.
        JsonNode diagnosis = name.equals("memory") ? pipeline.at("/diagnostics/queue") : MissingNode.getInstance();
        Duration oldest = Duration.ofSeconds(diagnosis.path("oldestAgeSec").asLong());
        if (pending > 0
                && !pipeline.path("workers")
                        .path(WORKERS.getOrDefault(name, name))
                        .path("running")
                        .asBoolean(true)) {
            return Optional.of(jobs(pending) + " waiting, and its worker is not running.");
        }
        if (pending > 0 && oldest.compareTo(STALLED) > 0) {
            return Optional.of(jobs(pending) + " waiting, the oldest for " + oldest.toMinutes() + " minutes.");
        }
        long stuck = diagnosis.path("leaseAnomalies").asLong();
        return stuck > 0
                ? Optional.of(jobs(stuck) + " still held by a worker that should have finished.")
                : Optional.empty();
    }

    private static ServiceSource.Warning pipelineWarning(String kind, long count, String message) {
        return new ServiceSource.Warning(kind, count, message, Sections.PIPELINE);
    }

    private static String jobs(long count) {
        return count == 1 ? "1 job is" : count + " jobs are";
    }
}
