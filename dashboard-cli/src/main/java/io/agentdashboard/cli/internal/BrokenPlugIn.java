package io.agentdashboard.cli.internal;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;

/** Stands among the sources for a plug-in that did not load, so that Home says what is missing and why. */
record BrokenPlugIn(String id, String cause) implements DataSource {

    @Override
    public long revision() {
        return 0;
    }

    @Override
    public Health health() {
        return Health.unavailable(cause + " Mend the plug-in, and start the dashboard again.");
    }
}
