package io.agentdashboard.core.internal.engine;

/** What came of asking for a page. */
public sealed interface Outcome {

    /** The module built its view model. */
    record Shown(String template, Record model) implements Outcome {}

    /** There is only an explanation to show. */
    record Failed(Reason reason, String message) implements Outcome {}

    /** Why there is no view model. */
    enum Reason {
        BAD_REQUEST,
        FORBIDDEN,
        NOT_FOUND,
        SOURCE_UNAVAILABLE,
        INTERNAL_ERROR
    }
}
