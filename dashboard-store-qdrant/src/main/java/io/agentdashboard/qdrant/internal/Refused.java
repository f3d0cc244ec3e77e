package io.agentdashboard.qdrant.internal;

import io.agentdashboard.api.SourceException;

/** Qdrant is well, but will not answer this request. Another way of asking may work. */
final class Refused extends SourceException {

    Refused(String message) {
        super(message);
    }
}
