package io.agentdashboard.signet.internal.daemon;

import io.agentdashboard.api.SourceException;

/** The token's role or scope does not cover a route. */
public final class Forbidden extends SourceException {

    Forbidden(String message) {
        super(message);
    }
}
