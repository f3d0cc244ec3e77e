package io.agentdashboard.eventloom.internal.index;

import java.io.IOException;

/** A file does not hold what was read from it, so it must be read again from its start. */
public final class RewrittenException extends IOException {

    public RewrittenException() {
        super("the file changed while it was being read");
    }
}
