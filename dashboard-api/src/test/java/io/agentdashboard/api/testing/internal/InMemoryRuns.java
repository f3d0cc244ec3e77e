package io.agentdashboard.api.testing.internal;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.run.TaskGraph;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** A source that the other modules' tests fill, change and break. */
public class InMemoryRuns implements RunSource {

    public final AtomicInteger polls = new AtomicInteger();
    private final String id;
    private final AtomicLong revision = new AtomicLong();
    private final Map<String, Run> runs = new ConcurrentHashMap<>();
    private final Map<String, TaskGraph> graphs = new ConcurrentHashMap<>();
    private volatile RuntimeException failure;

    public InMemoryRuns(String id) {
        this.id = id;
    }

    public InMemoryRuns put(String runId, String task, long startSecond) {
        return put(Run.builder(runId, task, RunStatus.COMPLETED)
                .startedAt(Instant.ofEpochSecond(startSecond))
                .build());
    }

    public InMemoryRuns put(Run run) {
        runs.put(run.id(), run);
        revision.incrementAndGet();
        return this;
    }

    public InMemoryRuns put(String runId, TaskGraph graph) {
        graphs.put(runId, graph);
        revision.incrementAndGet();
        return this;
    }

    /** Makes every read throw; null mends it. */
    public InMemoryRuns failWith(RuntimeException failure) {
        this.failure = failure;
        revision.incrementAndGet();
        return this;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Duration pollInterval() {
        return Duration.ofMillis(20);
    }

    @Override
    public long revision() {
        polls.incrementAndGet();
        return unlessBroken(revision.get());
    }

    @Override
    public Health health() {
        return unlessBroken(Health.ok("In memory"));
    }

    @Override
    public List<Run> runs(RunQuery query) {
        return unlessBroken(query.select(runs.values()));
    }

    @Override
    public Optional<Run> run(String runId) {
        return unlessBroken(Optional.ofNullable(runs.get(runId)));
    }

    @Override
    public TaskGraph tasks(String runId) {
        return unlessBroken(graphs.getOrDefault(runId, TaskGraph.of(List.of(), List.of())));
    }

    private <T> T unlessBroken(T answer) {
        RuntimeException broken = failure;
        if (broken != null) {
            throw broken;
        }
        return answer;
    }
}
