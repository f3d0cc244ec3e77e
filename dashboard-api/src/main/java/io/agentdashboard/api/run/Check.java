package io.agentdashboard.api.run;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The latest result of one verification stage of a node.
 *
 * @param name the stage, such as {@code build}
 * @param result how it went
 * @param detail what it printed, or why it could not run properly
 */
public record Check(String name, Result result, @Nullable String detail) {

    /** How a stage went. */
    public enum Result {
        PASSED,
        FAILED,
        SKIPPED
    }

    public Check {
        requireNonNull(name, "name");
        requireNonNull(result, "result");
    }
}
