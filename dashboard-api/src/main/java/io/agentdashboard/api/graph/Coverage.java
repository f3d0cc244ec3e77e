package io.agentdashboard.api.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The events that a session's graph is made of.
 *
 * @param firstSeq the first that the source tried to include
 * @param latestSeq the last that it holds, or 0 if there is none
 * @param latestHash that event's hash
 * @param knowsActors whether it can filter by {@link GraphQuery#actor()}
 * @param notes what a reader should know, such as why earlier events are left out
 */
public record Coverage(
        long firstSeq, long latestSeq, @Nullable String latestHash, boolean knowsActors, List<String> notes) {

    public Coverage {
        notes = List.copyOf(notes);
    }
}
