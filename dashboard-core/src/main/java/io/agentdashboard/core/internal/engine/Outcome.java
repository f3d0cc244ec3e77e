package io.agentdashboard.core.internal.engine;

import io.agentdashboard.api.view.ViewModule;

/** What came of asking for a page. */
public sealed interface Outcome {

    /** The module built its view model. */
    record Shown(ViewModule view, Record model) implements Outcome {}

    /** There is only an explanation to show. */
    record Failed(Reason reason, String message) implements Outcome {}

    /** Why there is no view model. */
    enum Reason {
        BAD_REQUEST,
        NOT_FOUND,
        SOURCE_UNAVAILABLE,
        INTERNAL_ERROR
    }
}
