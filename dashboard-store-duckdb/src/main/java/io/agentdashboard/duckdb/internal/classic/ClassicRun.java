package io.agentdashboard.duckdb.internal.classic;

import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Charter;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergyThreshold;
import io.agentdashboard.api.run.Integrity;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.Timeline;
import io.agentdashboard.duckdb.internal.perspt.RunReader;
import io.agentdashboard.duckdb.internal.perspt.Store;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A session in the classic tables. */
public record ClassicRun(Store store, String runId) implements RunReader {

    /** perspt's default. The database does not record the epsilon that a run used. */
    private static final EnergyThreshold EPSILON = new EnergyThreshold(0.1, true);

    @Override
    public TaskGraph tasks() {
        return new ClassicGraph(store, runId).read();
    }

    @Override
    public List<Activity> activity(@Nullable String nodeId, int limit) {
        return new ActivityFeed(store).read(runId, nodeId, limit);
    }

    @Override
    public Optional<Budget> budget() {
        return new Limits(store).budget(runId);
    }

    @Override
    public Optional<Charter> charter() {
        return new Limits(store).charter(runId);
    }

    @Override
    public Optional<Integrity> integrity() {
        return Optional.empty();
    }

    @Override
    public List<EnergyReading> energy(String nodeId, int before, int limit) {
        return new EnergyHistory(store).read(runId, nodeId, before, limit);
    }

    @Override
    public Optional<EnergyThreshold> energyThreshold() {
        return Optional.of(EPSILON);
    }

    @Override
    public Timeline timeline() {
        return new ClassicTimeline(store, runId).read();
    }

    @Override
    public Calls calls() {
        return new ClassicCalls(store, runId);
    }

    @Override
    public Decisions decisions() {
        return new ClassicDecisions(store, runId);
    }

    @Override
    public Changes changes() {
        return new Branches(store, runId);
    }
}
