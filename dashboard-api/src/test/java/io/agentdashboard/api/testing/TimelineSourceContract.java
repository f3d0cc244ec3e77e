package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.api.run.Timeline;
import io.agentdashboard.api.run.TimelineSource;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a {@link TimelineSource} must do. One run must have a span. */
public interface TimelineSourceContract extends RunSourceContract {

    @Override
    TimelineSource source();

    @Test
    default void spansRunForwardsAndBelongToNodes() {
        int spans = 0;
        for (Run run : allRuns()) {
            Timeline timeline = source().timeline(run.id());
            List<String> nodes =
                    source().tasks(run.id()).nodes().stream().map(TaskNode::id).toList();
            assertEquals(
                    timeline.runs().stream()
                            .sorted(Comparator.comparing(Timeline.Span::start))
                            .toList(),
                    timeline.runs(),
                    "not oldest first");
            for (Timeline.Span span : Stream.concat(timeline.runs().stream(), timeline.steps().stream())
                    .toList()) {
                assertTrue(nodes.contains(span.nodeId()), span.nodeId() + " is not a node");
                assertTrue(span.end() == null || !span.end().isBefore(span.start()), span + " ends before it starts");
                spans++;
            }
        }
        assertTrue(spans > 0, "give one run a span");
    }
}
