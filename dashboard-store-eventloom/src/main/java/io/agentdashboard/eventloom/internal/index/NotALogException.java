package io.agentdashboard.eventloom.internal.index;

import java.io.IOException;

/** A file cannot be read as a log. The message is a sentence with the cause and the remedy. */
public final class NotALogException extends IOException {

    private final boolean unreadable;

    NotALogException(String message, boolean unreadable) {
        super(message);
        this.unreadable = unreadable;
    }

    /** True if it may be a log in another shape; false if it is something else. */
    public boolean unreadable() {
        return unreadable;
    }
}
