package io.agentdashboard.api.testing.internal;

import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.api.testing.RunSourceContract;
import java.util.List;

class InMemoryRunsTest implements RunSourceContract {

    private final InMemoryRuns source = new InMemoryRuns("jobs")
            .put("a", "First", 1)
            .put("b", "Second", 2)
            .put(
                    "a",
                    TaskGraph.of(List.of(TaskNode.builder("n", NodeState.QUEUED).build()), List.of()));

    @Override
    public RunSource source() {
        return source;
    }

    @Override
    public void changeData() {
        source.put("c", "Third", 3);
    }
}
