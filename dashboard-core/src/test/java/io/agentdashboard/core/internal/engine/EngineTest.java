package io.agentdashboard.core.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.run.TaskEdge;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.api.testing.internal.InMemoryRuns;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.core.internal.common.AnySession;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.common.SourceStatus;
import io.agentdashboard.core.internal.dag.DagView;
import io.agentdashboard.core.internal.home.HomeView;
import io.agentdashboard.core.internal.overview.OverviewView;
import io.agentdashboard.core.internal.sessions.SessionsView;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineTest {

    private static final Instant NOW = Instant.parse("2026-05-01T12:00:00Z");

    private final InMemoryRuns first =
            new InMemoryRuns("first").put("a", "Task A", 30).put("both", "In first", 20);
    private final InMemoryRuns second = new InMemoryRuns("second")
            .put("both", "In second", 20)
            .put("b", "Task B", 25)
            .put("c", "Task C", 10);

    @Test
    void pagesThroughSeveralSourcesWithoutLossOrRepeat() {
        for (int limit = 1; limit <= 6; limit++) {
            List<String> tasks = new ArrayList<>();
            Map<String, String> query = new HashMap<>(Map.of("limit", "" + limit));
            SessionsView.Model page;
            do {
                page = model("sessions", query);
                page.sessions().forEach(session -> tasks.add(session.title()));
                query.put("cursor", page.nextCursor());
            } while (page.nextCursor() != null);
            assertThat(tasks).containsExactly("Task A", "Task B", "In first", "In second", "Task C");
        }
    }

    @Test
    void theSourceParameterPicksAmongEqualIds() {
        assertThat(this.<OverviewView.Model>model("sessions/both", Map.of())
                        .session()
                        .title())
                .isEqualTo("In first");
        assertThat(this.<OverviewView.Model>model("sessions/both", Map.of("source", "second"))
                        .session()
                        .title())
                .isEqualTo("In second");
        assertThat(failure("sessions/both", Map.of("source", "third")).message())
                .contains("first, second");
    }

    @Test
    void aFailingSourceCostsOnlyItsOwnShare() {
        first.failWith(new SourceException("It is down. Start it."));

        HomeView.Model home = model("", Map.of());
        assertThat(home.recent())
                .extracting(Session::source)
                .containsOnly("second")
                .hasSize(3);
        assertThat(home.sources())
                .extracting(SourceStatus::state)
                .containsExactly(Health.State.UNAVAILABLE, Health.State.OK);
        assertThat(home.problems()).containsExactly(new SourceProblems.Entry("first", "It is down. Start it."));
        assertThat(this.<OverviewView.Model>model("sessions/b", Map.of())
                        .session()
                        .title())
                .isEqualTo("Task B");
        assertThat(failure("sessions/a", Map.of()).reason()).isEqualTo(Outcome.Reason.SOURCE_UNAVAILABLE);
    }

    @Test
    void theMessageOfAnUnexpectedFailureIsNotShown() {
        first.failWith(new IllegalStateException("password=hunter2"));
        assertThat(failure("sessions/a", Map.of()).message())
                .contains("IllegalStateException")
                .doesNotContain("hunter2");
        assertThat(Failures.withoutMessages(new RuntimeException("hunter2", new IOException("hunter2"))))
                .hasMessage("java.lang.RuntimeException")
                .hasRootCauseMessage("java.io.IOException");
    }

    @ParameterizedTest
    @CsvSource({
        "sessions, limit, 0, BAD_REQUEST",
        "sessions, limit, x, BAD_REQUEST",
        "sessions, cursor, !, BAD_REQUEST",
        "sessions, cursor, YWJj, BAD_REQUEST",
        "sessions/ghost, x, y, NOT_FOUND",
        "sessions/a/energy, x, y, NOT_FOUND",
        "nowhere, x, y, NOT_FOUND"
    })
    void explainsABadAddress(String path, String name, String value, Outcome.Reason reason) {
        assertThat(failure(path, Map.of(name, value)).reason()).isEqualTo(reason);
    }

    @Test
    void theMenuLeavesOutWhatNoSourceOffers() {
        Shell shell = engine(first).screen(address("sessions/a", Map.of())).shell();
        assertThat(shell.tabs()).extracting(Shell.MenuItem::title).containsExactly("Overview", "Diagnosis", "DAG");
        assertThat(engine().screen(address("", Map.of())).shell().menu())
                .extracting(Shell.MenuItem::title)
                .containsExactly("Home");
    }

    @Test
    void aRequestReadsOneSnapshotAndClosesIt() {
        List<String> events = new ArrayList<>();
        DataSource source = new InMemoryRuns("first") {
            @Override
            public DataSource snapshot() {
                events.add("taken");
                return new InMemoryRuns("first") {
                    @Override
                    public void close() {
                        events.add("closed");
                    }
                }.put("a", "Only in the snapshot", 1);
            }
        };
        Engine.Screen screen = engine(source).screen(address("sessions/a/dag", Map.of()));
        assertThat(screen.shell().recent()).extracting(AnySession::title).containsExactly("Only in the snapshot");
        assertThat(events).containsExactly("taken", "closed");
    }

    @Test
    void aGraphWithACycleAndADanglingEdgeIsDrawn() {
        first.put(
                "a",
                TaskGraph.of(
                        List.of(
                                TaskNode.builder("x", NodeState.COMPLETED)
                                        .sealedFiles(List.of("x.py"))
                                        .build(),
                                TaskNode.builder("y", NodeState.FAILED).build()),
                        List.of(
                                TaskEdge.of("x", "y"),
                                TaskEdge.of("x", "y"),
                                TaskEdge.of("y", "x"),
                                TaskEdge.of("ghost", "y"))));
        DagView.Model dag = model("sessions/a/dag", Map.of("node", "y"));
        assertThat(dag.nodes())
                .extracting(NodeCard::id, NodeCard::state)
                .contains(tuple("ghost", NodeState.UNKNOWN))
                .hasSize(3);
        assertThat(dag.edges())
                .containsExactly(
                        new DagView.Edge("x", "y", DagView.EdgeState.DONE, true, null),
                        new DagView.Edge("y", "x", DagView.EdgeState.FAILED, false, null),
                        new DagView.Edge("ghost", "y", DagView.EdgeState.PENDING, false, null));
        assertThat(dag.selected().needs()).extracting(NodeCard::id).containsExactly("x", "ghost");
    }

    @ParameterizedTest
    @CsvSource({"30, , 7200, false", "300, 300, 6900, false", "3600, 3600, 3600, true"})
    void aRunningSessionSaysHowLongItHasBeenSilent(long quiet, Long silent, long elapsed, boolean interrupted) {
        first.put(Run.builder("a", "Task", RunStatus.RUNNING)
                .startedAt(NOW.minusSeconds(7200))
                .lastActivityAt(NOW.minusSeconds(quiet))
                .build());
        assertThat(this.<OverviewView.Model>model("sessions/a", Map.of()).session())
                .extracting(Session::silentSeconds, Session::elapsedSeconds, Session::interrupted)
                .containsExactly(silent, elapsed, interrupted);
    }

    @Test
    void aTabOfRunsMayShareItsPathWithAPageOfLogs() {
        record Echo(String value) {}
        ViewModule tab =
                new BuiltInView("/sessions/{run}/events/{name}", "Mine", "mine", RunSource.class, OptionalInt.empty()) {
                    @Override
                    public Record model(ViewRequest request) {
                        return new Echo(request.run().id() + request.pathValue("name"));
                    }
                };
        DataSource logs = (DataSource) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EventLogSource.class},
                (proxy, method, arguments) -> method.getName().equals("id") ? "logs" : null);
        try (Engine engine = new Engine(
                List.of(logs, first),
                Dashboard.builder().view(tab).build().views(),
                Duration.ofSeconds(30),
                Clock.systemUTC())) {
            assertThat(engine.screen(address("sessions/a/events/x", Map.of())).outcome())
                    .isEqualTo(new Outcome.Shown("mine", new Echo("ax")));
        }
    }

    @SuppressWarnings("unchecked")
    private <M> M model(String path, Map<String, String> query) {
        return (M) ((Outcome.Shown)
                        engine(first, second).screen(address(path, query)).outcome())
                .model();
    }

    private Outcome.Failed failure(String path, Map<String, String> query) {
        return (Outcome.Failed)
                engine(first, second).screen(address(path, query)).outcome();
    }

    private static Engine engine(DataSource... sources) {
        return new Engine(
                List.of(sources),
                Dashboard.builder().build().views(),
                Duration.ofSeconds(30),
                Clock.fixed(NOW, ZoneOffset.UTC));
    }

    private static Address address(String path, Map<String, String> query) {
        return new Address(path.isEmpty() ? List.of() : List.of(path.split("/")), query, Sensitivity.RESTRICTED);
    }
}
