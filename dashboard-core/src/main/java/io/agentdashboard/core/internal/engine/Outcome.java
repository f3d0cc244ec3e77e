package io.agentdashboard.core.internal.engine;

import io.agentdashboard.api.view.Download;
import io.agentdashboard.core.internal.common.JsonOnly;
import io.agentdashboard.core.internal.common.PlainText;
import io.agentdashboard.core.internal.common.Standalone;

/** What came of asking for a page. */
public sealed interface Outcome {

    /** The module built its view model. */
    record Shown(String template, Record model) implements Outcome {

        /** False if it is sent as data wherever it is asked for. */
        public boolean hasPage() {
            return !(model instanceof Download
                    || model instanceof JsonOnly
                    || model instanceof PlainText
                    || model instanceof Standalone);
        }
    }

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
