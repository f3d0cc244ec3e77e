package io.agentdashboard.eventloom.internal.json;

/** A text is not JSON, or nests too deeply. The message quotes none of it. */
public final class BadJsonException extends Exception {

    /** What is wrong. */
    public enum Flaw {
        /** It is the start of a JSON text. */
        ENDS_EARLY,
        GARBLED,
        /** It holds a whole value, but more follows or it is not UTF-8. */
        SPOILED,
        TOO_DEEP
    }

    private final Flaw flaw;

    BadJsonException(String message, Flaw flaw) {
        super(message, null, false, false);
        this.flaw = flaw;
    }

    public Flaw flaw() {
        return flaw;
    }
}
