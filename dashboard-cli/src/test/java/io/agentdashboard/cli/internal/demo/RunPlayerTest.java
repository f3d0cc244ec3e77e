package io.agentdashboard.cli.internal.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.duckdb.DuckDbSource;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunPlayerTest {

    @Test
    void theLiveScenarioHasARetryASplitAndAnEscalation(@TempDir Path temporary) throws Exception {
        DemoFolder folder = new DemoFolder(temporary);
        try (PersptWriter database = PersptWriter.create(folder.database())) {
            new RunPlayer(database, folder, Scenarios.live(), new Pace(Duration.ofDays(1))).play();
        }
        try (DuckDbSource source = DuckDbSource.watch(folder.database())) {
            await().until(() -> source.health().state() == Health.State.OK);
            Run run = source.runs(RunQuery.newest(1)).get(0);
            assertThat(Duration.between(run.startedAt(), run.endedAt()))
                    .isBetween(Duration.ofMinutes(2), Duration.ofMinutes(5));
            assertThat(source.tasks(run.id()).nodes())
                    .extracting(TaskNode::id, TaskNode::state, TaskNode::attempts)
                    .contains(
                            tuple("feed_client", NodeState.COMPLETED, 5),
                            tuple("history", NodeState.SUPERSEDED, 3),
                            tuple("history__split_1", NodeState.COMPLETED, 1),
                            tuple("geofence", NodeState.FAILED, 3));
        }
    }
}
