package io.agentdashboard.api.sandbox;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attempt's private set of changes.
 *
 * @param id unique within the run
 * @param nodeId the node that made it
 * @param state what has become of it
 * @param reason a sentence on that
 * @param startedAt when it was made
 * @param buildsOn the nodes whose work it starts from
 */
public record Sandbox(
        String id,
        @Nullable String nodeId,
        State state,
        @Nullable String reason,
        @Nullable Instant startedAt,
        List<String> buildsOn) {

    /** What has become of a sandbox. */
    public enum State {
        ACTIVE,
        /** Its work has ended, and the store does not yet say how. */
        COMPLETED,
        MERGED,
        /** Thrown away. */
        FLUSHED,
        /** A saved state of work in progress. */
        CHECKPOINT,
        UNKNOWN
    }

    public Sandbox {
        buildsOn = List.copyOf(buildsOn);
    }
}
