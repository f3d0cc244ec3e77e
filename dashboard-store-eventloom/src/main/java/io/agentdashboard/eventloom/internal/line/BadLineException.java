package io.agentdashboard.eventloom.internal.line;

/** A line holds no event. The message completes "The line ...", and quotes none of it. */
public final class BadLineException extends Exception {

    public static final String MALFORMED = "malformed_json";

    private final String code;

    BadLineException(String code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    public String code() {
        return code;
    }
}
