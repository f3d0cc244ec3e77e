package io.agentdashboard.core.internal.memory;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a page's graph comes from.
 *
 * @param source null if no source has the session
 * @param passedOver why other sources are not used
 * @param lag of a graph that is not built in
 */
public record GraphOrigin(
        @Nullable String source,
        boolean builtIn,
        List<String> passedOver,
        @Nullable Lag lag) {

    public static GraphOrigin of(SessionMemory memory) {
        return new GraphOrigin(
                memory.graph() == null ? null : memory.graph().id(),
                memory.builtIn(),
                List.copyOf(memory.passedOver()),
                memory.lag());
    }
}
