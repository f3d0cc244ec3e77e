package io.agentdashboard.signet.internal.daemon;

import io.agentdashboard.api.SourceException;

/** The daemon does not have what was asked for. */
public final class Absent extends SourceException {

    private final boolean route;

    Absent(String message, boolean route) {
        super(message);
        this.route = route;
    }

    /** Whether this version lacks the whole route, and not just one thing. */
    public boolean isRoute() {
        return route;
    }
}
