package io.agentdashboard.eventloom.internal.line;

import io.agentdashboard.eventloom.internal.json.BadJsonException;
import org.jspecify.annotations.Nullable;

/** A line holds no event. The message completes "The line ...", and quotes none of it. */
public final class BadLineException extends Exception {

    private final BadJsonException.@Nullable Flaw flaw;

    BadLineException(BadJsonException.@Nullable Flaw flaw, String message) {
        super(message, null, false, false);
        this.flaw = flaw;
    }

    /** Null if it is JSON. */
    public BadJsonException.@Nullable Flaw flaw() {
        return flaw;
    }

    public String code() {
        if (flaw == null) {
            return "invalid_event";
        }
        return flaw == BadJsonException.Flaw.TOO_DEEP ? "too_deep" : "malformed_json";
    }
}
