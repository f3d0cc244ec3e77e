package io.agentdashboard.core.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.call.Price;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Check;
import io.agentdashboard.api.run.Integrity;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.run.TaskEdge;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.core.internal.calls.Prices;
import io.agentdashboard.core.internal.common.Session;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule for runs: a case that fires, and a near miss. */
class RunRulesTest {

    private static final Instant NOW = Instant.parse("2026-05-01T12:00:00Z");

    private final StagedRuns source = new StagedRuns();
    private final Map<String, Double> thresholds = new HashMap<>();
    private final List<TaskEdge> edges = new ArrayList<>();
    private long silentSeconds;

    @ParameterizedTest
    @CsvSource({
        "1 2 3, diverging",
        "9 1 2 3, diverging",
        "2 3,",
        "1 3 3,",
        "1 2 3 2,",
        "8 4 8 4, oscillating",
        "4 8 5 7, oscillating",
        "8 4 8,",
        "8 4 8 3,",
        "5 5 5, plateau",
        "5 5.0000001 5, plateau",
        "6 5 5,",
        "5 5 4.99,",
        "0 0 0,",
        "NaN NaN NaN,"
    })
    void energy(String totals, String kind) {
        List<Double> energy =
                Arrays.stream(totals.split(" ")).map(Double::valueOf).toList();

        assertThat(kinds(RunStatus.RUNNING, node("a", NodeState.IN_PROGRESS).energy(energy)))
                .containsExactlyElementsOf(Stream.ofNullable(kind).toList());
        assertThat(kinds(RunStatus.COMPLETED, node("a", NodeState.COMPLETED).energy(energy)))
                .isEmpty();
    }

    @Test
    void aThresholdMovesARuleOrTurnsItOff() {
        TaskNode.Builder rising = node("a", NodeState.IN_PROGRESS).energy(List.of(1.0, 2.0));

        thresholds.put("diverging", 1.0);
        assertThat(kinds(RunStatus.RUNNING, rising)).containsExactly("diverging");
        thresholds.put("diverging", Double.POSITIVE_INFINITY);
        assertThat(kinds(RunStatus.RUNNING, rising)).isEmpty();
        assertThatThrownBy(() -> Dashboard.builder().threshold("platau", 3)).hasMessageContaining("plateau");
        assertThatThrownBy(() -> Dashboard.builder().threshold("plateau", 1)).hasMessageContaining("at least 2");
        assertThatThrownBy(() -> Dashboard.builder().threshold("plateau", 13)).hasMessageContaining("at most 12");
    }

    @ParameterizedTest
    @CsvSource({"x x x y, 1", "x x y x, 0"})
    void repeatedError(String newestFirst, int findings) {
        source.activity = Arrays.stream(newestFirst.split(" "))
                .map(error -> new Activity(NOW, "a", Activity.Outcome.FAILURE, error))
                .toList();

        assertThat(kinds(RunStatus.RUNNING, node("a", NodeState.IN_PROGRESS).attempts(4)))
                .containsExactlyElementsOf(Collections.nCopies(findings, "repeated_response"));
    }

    @ParameterizedTest
    @CsvSource({"x x x, 40, 1", "x x y x, 40, 0", "x x x, 39, 0"})
    void repeatedAnswer(String newestFirst, int length, int findings) {
        source.answers = Arrays.stream(newestFirst.split(" "))
                .map(answer -> answer.repeat(length))
                .toList();

        assertThat(kinds(RunStatus.RUNNING))
                .containsExactlyElementsOf(Collections.nCopies(findings, "repeated_response"));
    }

    @Test
    void stalled() {
        silentSeconds = 599;
        assertThat(kinds(RunStatus.RUNNING, node("a", NodeState.IN_PROGRESS))).isEmpty();
        silentSeconds = 600;
        assertThat(findings(RunStatus.RUNNING, node("a", NodeState.IN_PROGRESS)))
                .extracting(Finding::kind, Finding::severity, Finding::nodeId)
                .containsExactly(tuple("stalled", Finding.Severity.WARNING, "a"));
        assertThat(findings(RunStatus.RUNNING, node("a", NodeState.COMPLETED)))
                .extracting(Finding::severity)
                .containsExactly(Finding.Severity.INFO);
        assertThat(kinds(RunStatus.PAUSED, node("a", NodeState.IN_PROGRESS))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"9, 0.9, 0", "8, 0.9, 1", "9, 0.89, 1", "8, 0.89, 2"})
    void budgetRisk(int steps, double dollars, int findings) {
        source.budget = new Budget(
                new Budget.Allowance(6, steps), new Budget.Allowance(0.6, dollars), new Budget.Allowance(null, null));

        assertThat(kinds(
                        RunStatus.RUNNING,
                        node("a", NodeState.COMPLETED),
                        node("b", NodeState.COMPLETED),
                        node("c", NodeState.QUEUED)))
                .containsExactlyElementsOf(Collections.nCopies(findings, "budget_risk"));
    }

    @Test
    void blockedFollowsEdgesAndTheRootCauseLeads() {
        edges.addAll(List.of(
                TaskEdge.of("root", "victim"),
                TaskEdge.of("victim", "waiting"),
                new TaskEdge("root", "freed", true, null)));

        assertThat(findings(
                        RunStatus.PARTIAL,
                        node("waiting", NodeState.QUEUED),
                        node("victim", NodeState.FAILED).energy(List.of(1.0, 2.0, 3.0)),
                        node("freed", NodeState.QUEUED),
                        node("root", NodeState.FAILED).attempts(2)))
                .extracting(Finding::kind, Finding::message)
                .containsExactly(
                        tuple("failed", "root failed after 2 attempts."),
                        tuple(
                                "diverging",
                                "victim gets worse with each attempt, its energy rising 2 times in a row: 1, 2, 3."),
                        tuple("blocked", "waiting waits on 2 failed nodes: victim and root."));
    }

    @Test
    void degradedVerification() {
        Function<String, TaskNode.Builder> skipped = reason ->
                node("a", NodeState.COMPLETED).checks(List.of(new Check("tests", Check.Result.SKIPPED, reason)));

        assertThat(kinds(RunStatus.COMPLETED, skipped.apply("No pytest"))).containsExactly("degraded_verification");
        assertThat(kinds(RunStatus.COMPLETED, skipped.apply(null))).isEmpty();
    }

    @Test
    void statusMismatchAndFailed() {
        assertThat(kinds(RunStatus.COMPLETED, node("a", NodeState.FAILED))).contains("status_mismatch");
        assertThat(kinds(RunStatus.PARTIAL, node("a", NodeState.FAILED))).containsExactly("failed");
        assertThat(kinds(RunStatus.COMPLETED, node("a", NodeState.SUPERSEDED))).isEmpty();
        assertThat(kinds(RunStatus.FAILED)).containsExactly("failed");
        assertThat(kinds(RunStatus.ABORTED)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3, 3100, 1, 1", "3, 2900, 1, 0", "2, 9000, 1, 0", "3, 3100, 2, 0"})
    void costOutlier(int peers, long tokens, int nodes, int findings) {
        for (int i = 0; i < peers; i++) {
            source.put(Run.builder("peer" + i, "", RunStatus.COMPLETED)
                    .endedAt(NOW)
                    .build());
            source.tokens.put("peer" + i, 1000L);
        }
        source.tokens.put("run", tokens);

        assertThat(kinds(
                        RunStatus.COMPLETED,
                        IntStream.range(0, nodes)
                                .mapToObj(i -> node("n" + i, NodeState.COMPLETED))
                                .toArray(TaskNode.Builder[]::new)))
                .containsExactlyElementsOf(Collections.nCopies(findings, "cost_outlier"));
    }

    @Test
    void brokenLedger() {
        source.ledger = new Integrity(5, "ab", null, Map.of(), Map.of());
        assertThat(kinds(RunStatus.COMPLETED)).isEmpty();
        source.ledger = new Integrity(5, "ab", "Event 3 does not match.", Map.of(), Map.of(), true);
        assertThat(findings(RunStatus.COMPLETED))
                .extracting(Finding::kind, Finding::severity)
                .containsExactly(tuple("broken_chain", Finding.Severity.ERROR));
    }

    @Test
    void aWideFailureIsCountedNotListed() {
        assertThat(findings(
                        RunStatus.FAILED,
                        IntStream.range(0, 40)
                                .mapToObj(i -> node("n" + i, NodeState.FAILED))
                                .toArray(TaskNode.Builder[]::new)))
                .hasSize(26)
                .last()
                .extracting(Finding::message)
                .isEqualTo("The same holds for 15 more nodes.");
    }

    private static TaskNode.Builder node(String id, NodeState state) {
        return TaskNode.builder(id, state);
    }

    private List<String> kinds(RunStatus status, TaskNode.Builder... nodes) {
        return findings(status, nodes).stream().map(Finding::kind).toList();
    }

    private List<Finding> findings(RunStatus status, TaskNode.Builder... nodes) {
        Run run = Run.builder("run", "Task", status)
                .lastActivityAt(NOW.minusSeconds(silentSeconds))
                .build();
        return new Rules(thresholds, new Prices(Map.of("m", new Price("m", 1, 1))))
                .examine(
                        source.put(run),
                        Session.of(source, run, NOW),
                        TaskGraph.of(
                                Arrays.stream(nodes)
                                        .map(TaskNode.Builder::build)
                                        .toList(),
                                edges));
    }
}
