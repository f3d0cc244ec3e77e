package io.agentdashboard.api.run;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A dependency between two nodes.
 *
 * @param from the id of the prerequisite
 * @param to the id of the node that needs it
 * @param obsolete whether a later change of plan replaced it
 * @param relation null for a dependency; otherwise how the nodes are related, such as "conflicts with"
 */
public record TaskEdge(
        String from, String to, boolean obsolete, @Nullable String relation) {

    public TaskEdge {
        requireNonNull(from, "from");
        requireNonNull(to, "to");
    }

    public static TaskEdge of(String from, String to) {
        return new TaskEdge(from, to, false, null);
    }
}
