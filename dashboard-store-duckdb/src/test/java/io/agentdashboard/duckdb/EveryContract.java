package io.agentdashboard.duckdb;

import io.agentdashboard.api.testing.DecisionSourceContract;
import io.agentdashboard.api.testing.EnergySourceContract;
import io.agentdashboard.api.testing.ModelCallSourceContract;
import io.agentdashboard.api.testing.ReplaySourceContract;
import io.agentdashboard.api.testing.SandboxSourceContract;
import io.agentdashboard.api.testing.TimelineSourceContract;

/** The contracts of all the source's capabilities. */
interface EveryContract
        extends EnergySourceContract,
                ModelCallSourceContract,
                SandboxSourceContract,
                DecisionSourceContract,
                TimelineSourceContract,
                ReplaySourceContract {

    @Override
    DuckDbSource source();
}
