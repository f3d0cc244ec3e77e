package io.agentdashboard.api.run;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a run's work was done.
 *
 * @param runs each time that a node was worked on, oldest first
 * @param steps the parts of those runs, oldest first; a node's steps do not overlap
 * @param notes what a reader should know, such as why there are none
 */
public record Timeline(List<Span> runs, List<Span> steps, List<String> notes) {

    public Timeline {
        runs = List.copyOf(runs);
        steps = List.copyOf(steps);
        notes = List.copyOf(notes);
    }

    /**
     * A stretch of work.
     *
     * @param nodeId the node that it was for
     * @param name what was done, or for a run how it ended; steps of one name are summed up together
     * @param start when it began
     * @param end when it ended, or null if it has not
     * @param outcome how it went
     */
    public record Span(
            String nodeId,
            String name,
            Instant start,
            @Nullable Instant end,
            Activity.Outcome outcome) {}
}
