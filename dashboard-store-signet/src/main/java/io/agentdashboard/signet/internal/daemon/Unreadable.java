package io.agentdashboard.signet.internal.daemon;

import io.agentdashboard.api.SourceException;

/** The daemon fails on one memory, which says nothing of the others. */
public final class Unreadable extends SourceException {

    Unreadable() {
        super("Signet fails to read this memory (status 500). Its own log should say why.");
    }
}
