package io.agentdashboard.core.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.run.TaskEdge;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.api.testing.internal.InMemoryRuns;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.compare.CompareView;
import io.agentdashboard.core.internal.compare.PlanDifference;
import io.agentdashboard.core.internal.dag.DagView;
import io.agentdashboard.core.internal.find.FindView;
import io.agentdashboard.core.internal.find.Hit;
import io.agentdashboard.core.internal.overview.OverviewView;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Search, comparison and replay, on sources that offer no more than runs. */
class InsightPagesTest {

    private static final Instant START = Instant.parse("2026-05-01T12:00:00Z");

    private final InMemoryRuns quick = new InMemoryRuns("quick").put("q", "Mend the parser", 1);

    @Test
    void aSlowOrBrokenSourceHoldsUpNoOtherAndItsHitsComeLater() {
        CompletableFuture<Void> released = new CompletableFuture<>();
        InMemoryRuns slow = new InMemoryRuns("slow") {
            @Override
            public List<Run> runs(RunQuery query) {
                released.join();
                return super.runs(query);
            }
        }.put("s", "Test the PARSER", 2);
        InMemoryRuns broken = new InMemoryRuns("broken").failWith(new SourceException("It is down."));
        try (Engine engine = engine(slow, broken, quick)) {
            FindView.Model early;
            do {
                early = model(engine, "find", "q", "parser", "wait", "20");
            } while (early.pending().size() > 1);
            released.complete(null);
            FindView.Model late = model(engine, "find", "q", "parser", "wait", "20000");

            assertThat(early.pending()).containsExactly("slow");
            assertThat(early.groups().get(0).hits()).extracting(Hit::source).containsExactly("quick");
            assertThat(late.groups().get(0).hits()).extracting(Hit::source).containsExactly("slow", "quick");
            assertThat(late.problems()).containsExactly(new SourceProblems.Entry("broken", "It is down."));
        }
    }

    @Test
    void comparesRunsOfTwoSourcesByTheirNodesIds() {
        quick.put(
                "q",
                TaskGraph.of(
                        List.of(node("same", "Goal", 1), node("changed", "Old", 3), node("dropped", "", 1)),
                        List.of(TaskEdge.of("same", "changed"))));
        InMemoryRuns other = new InMemoryRuns("other")
                .put("q", "Again", 2)
                .put(
                        "q",
                        TaskGraph.of(
                                List.of(node("added", "", 1), node("changed", "New", 1), node("same", "Goal", 1)),
                                List.of(TaskEdge.of("changed", "same"))));
        try (Engine engine = engine(quick, other)) {
            CompareView.Model compared = model(engine, "compare", "a", "q", "b", "q");

            assertThat(compared.plan())
                    .isEqualTo(new PlanDifference(
                            List.of("dropped"),
                            List.of("added"),
                            List.of("changed"),
                            List.of(new PlanDifference.Need("same", "changed")),
                            List.of(new PlanDifference.Need("changed", "same"))));
            assertThat(compared.nodes())
                    .extracting(CompareView.Pair::id)
                    .containsExactly("changed", "dropped", "added", "same");
            assertThat(List.of(compared.a().retries(), compared.b().retries())).containsExactly(2, 0);
            assertThat(compared.energy())
                    .isEqualTo(new CompareView.Curves("changed", List.of(1.0, 1.0, 1.0), List.of(1.0)));
            assertThat(compared.a().usage()).isNull();
        }
    }

    @Test
    void aSourceWithNoHistoryIsReplayedWithoutGuessing() {
        InMemoryRuns told = new InMemoryRuns("told") {
            @Override
            public List<Activity> activity(String runId, String nodeId, int limit) {
                return List.of(
                        new Activity(START.plusSeconds(20), "a", Activity.Outcome.SUCCESS, "Later"),
                        new Activity(START.plusSeconds(10), "a", Activity.Outcome.INFO, "Earlier"));
            }
        }.put(Run.builder("r", "Task", RunStatus.COMPLETED)
                        .startedAt(START)
                        .endedAt(START.plusSeconds(30))
                        .build())
                .put("r", TaskGraph.of(List.of(node("a", "Goal", 3)), List.of()));
        try (Engine engine = engine(told)) {
            OverviewView.Model then =
                    model(engine, "sessions/r", "at", START.plusSeconds(15).toString());
            DagView.Model graph = model(engine, "sessions/r/dag", "step", "2");

            assertThat(then.session().status()).isEqualTo("running");
            assertThat(then.session().elapsedSeconds()).isEqualTo(15);
            assertThat(then.activity().toString()).contains("Earlier").doesNotContain("Later");
            assertThat(graph.nodes())
                    .extracting(NodeCard::state, NodeCard::attempts, NodeCard::energy)
                    .containsExactly(tuple(NodeState.UNKNOWN, null, null));
            assertThat(graph.notes().toString()).contains("keeps no history");
            assertThat((Object) model(engine, "sessions/r", "step", "4")).isEqualTo(model(engine, "sessions/r"));
        }
    }

    private static TaskNode node(String id, String goal, int attempts) {
        return TaskNode.builder(id, NodeState.COMPLETED)
                .goal(goal)
                .attempts(attempts)
                .energy(Collections.nCopies(attempts, 1.0))
                .build();
    }

    @SuppressWarnings("unchecked")
    private static <M> M model(Engine engine, String path, String... parameters) {
        Map<String, String> query = new HashMap<>();
        for (int i = 0; i < parameters.length; i += 2) {
            query.put(parameters[i], parameters[i + 1]);
        }
        Outcome outcome = engine.screen(new Address(List.of(path.split("/")), query, Sensitivity.RESTRICTED))
                .outcome();
        assertThat(outcome).isInstanceOf(Outcome.Shown.class);
        return (M) ((Outcome.Shown) outcome).model();
    }

    private static Engine engine(DataSource... sources) {
        return new Engine(
                List.of(sources),
                Dashboard.builder().build().views(),
                Duration.ofSeconds(30),
                Clock.fixed(START.plusSeconds(99), ZoneOffset.UTC));
    }
}
