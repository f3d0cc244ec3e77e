package io.agentdashboard.servlet;

import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.EnergyThreshold;
import io.agentdashboard.api.testing.internal.InMemoryRuns;
import java.util.List;

/** A source for which every built-in page exists, with one of everything under one id. */
final class EveryCapability extends InMemoryRuns implements EnergySource {

    static final String ID = "a";

    EveryCapability(String task) {
        super("jobs");
        put(ID, task, 1);
    }

    @Override
    public List<EnergyReading> energy(String runId, String nodeId, int before, int limit) {
        return List.of();
    }

    @Override
    public EnergyThreshold energyThreshold(String runId) {
        return new EnergyThreshold(1, false);
    }
}
