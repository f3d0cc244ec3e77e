package io.agentdashboard.api.run;

import java.util.List;
import java.util.Locale;

/**
 * Where a run stands. The constants are the ones that the dashboard understands; any other is shown as it is.
 *
 * @param name lower case for the constants
 */
public record RunStatus(String name) {

    /** Started and not closed. The agent may have died without saying so. */
    public static final RunStatus RUNNING = new RunStatus("running");

    public static final RunStatus PAUSED = new RunStatus("paused");
    public static final RunStatus COMPLETED = new RunStatus("completed");

    /** Ended with some of its work done. */
    public static final RunStatus PARTIAL = new RunStatus("partial");

    /** Ended by handing the work back to a person. */
    public static final RunStatus ESCALATED = new RunStatus("escalated");

    public static final RunStatus FAILED = new RunStatus("failed");
    public static final RunStatus ABORTED = new RunStatus("aborted");

    public RunStatus {
        if (name.matches("(?i)running|paused|completed|partial|escalated|failed|aborted")) {
            name = name.toLowerCase(Locale.ROOT);
        }
    }

    /** The constants, in the order in which menus offer them. */
    public static List<RunStatus> known() {
        return List.of(RUNNING, PAUSED, COMPLETED, PARTIAL, ESCALATED, FAILED, ABORTED);
    }

    /** The constant with this name in any case, or else a status that keeps the text. */
    public static RunStatus of(String name) {
        return new RunStatus(name);
    }
}
