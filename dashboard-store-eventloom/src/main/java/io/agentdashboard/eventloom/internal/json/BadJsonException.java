package io.agentdashboard.eventloom.internal.json;

/** A text is not JSON, or nests too deeply. The message quotes none of it. */
public final class BadJsonException extends Exception {

    private final boolean tooDeep;

    BadJsonException(String message, boolean tooDeep) {
        super(message, null, false, false);
        this.tooDeep = tooDeep;
    }

    public boolean tooDeep() {
        return tooDeep;
    }
}
