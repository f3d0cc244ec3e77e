package io.agentdashboard.duckdb.internal.perspt;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Charter;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.EnergyThreshold;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.duckdb.internal.snapshot.Lease;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The runs in one snapshot of a perspt database. */
public final class PersptRuns implements EnergySource {

    /** perspt's default. The database does not record the epsilon that a run used. */
    private static final EnergyThreshold EPSILON = new EnergyThreshold(0.1, true);

    private static final TaskGraph LEDGER_GRAPH = new TaskGraph(
            List.of(),
            List.of(),
            List.of("This run is stored in perspt's ledger format, of which only the session itself is read."));

    private final String id;
    private final Map<String, String> scope;
    private final Lease lease;

    public PersptRuns(String id, Map<String, String> scope, Lease lease) {
        this.id = id;
        this.scope = scope;
        this.lease = lease;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public long revision() {
        return lease.revision();
    }

    @Override
    public Health health() {
        return lease.health();
    }

    @Override
    public Map<String, String> scope() {
        return scope;
    }

    @Override
    public List<Run> runs(RunQuery query) {
        return store().remember(store -> new Sessions(store).page(query), "runs", query);
    }

    @Override
    public Optional<Run> run(String runId) {
        return store().session(runId).map(Sessions.Session::run);
    }

    @Override
    public TaskGraph tasks(String runId) {
        if (store().session(runId).filter(Sessions.Session::ledger).isPresent()) {
            return LEDGER_GRAPH;
        }
        return store().remember(store -> new ClassicGraph(store, runId).read(), "tasks", runId);
    }

    @Override
    public List<Activity> activity(String runId, @Nullable String nodeId, int limit) {
        return store().remember(
                        store -> new ActivityFeed(store).read(runId, nodeId, limit), "activity", runId, nodeId, limit);
    }

    @Override
    public Optional<Budget> budget(String runId) {
        return store().remember(store -> new Limits(store).budget(runId), "budget", runId);
    }

    @Override
    public Optional<Charter> charter(String runId) {
        return new Limits(store()).charter(runId);
    }

    @Override
    public List<EnergyReading> energy(String runId, String nodeId, int before, int limit) {
        return store().remember(
                        store -> new EnergyHistory(store).read(runId, nodeId, before, limit),
                        "energy",
                        runId,
                        nodeId,
                        before,
                        limit);
    }

    @Override
    public EnergyThreshold energyThreshold(String runId) {
        return EPSILON;
    }

    @Override
    public void close() {
        lease.close();
    }

    private Store store() {
        return new Store(lease.database());
    }
}
