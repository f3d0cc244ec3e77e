package io.agentdashboard.duckdb.internal.classic;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.run.Check;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.duckdb.internal.perspt.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the classic tables say about one node, and the state that follows. perspt itself stores only "Completed". */
final class NodeFacts {

    private static final Set<String> WORKING_STATES =
            Set.of("planning", "coding", "verifying", "retry", "retrying", "sheafcheck", "committing");

    private record Verdict(NodeState state, @Nullable String note) {}

    final String id;
    final List<Double> energy = new ArrayList<>();
    final List<String> sealedFiles = new ArrayList<>();
    List<String> plannedFiles = List.of();
    List<String> touchedFiles = List.of();
    List<Check> checks = List.of();

    @Nullable
    String goal;

    @Nullable
    String kind;

    @Nullable
    String owner;

    @Nullable
    String storedState;

    @Nullable
    String branchId;

    @Nullable
    String branchState;

    /** Why its latest run failed, if a row says. */
    @Nullable
    String failure;

    int storedAttempts;
    int readings;
    boolean hasSteps;
    boolean split;

    NodeFacts(String id) {
        this.id = id;
    }

    TaskNode toNode() {
        Verdict verdict = verdict();
        // The stored count is written when a run of the node ends; until then each verification is an attempt.
        boolean countIsFinal = storedAttempts > 0 && verdict.state() != NodeState.IN_PROGRESS;
        int attempts = countIsFinal ? storedAttempts : Math.max(storedAttempts, readings);
        return TaskNode.builder(id, verdict.state())
                .stateNote(verdict.note())
                .goal(goal == null ? null : Text.cut(goal, Text.LONG))
                .kind(kind)
                .owner(owner)
                .attempts(attempts > 0 ? attempts : null)
                .energy(energy)
                .checks(checks)
                .touchedFiles(touchedFiles)
                .plannedFiles(plannedFiles)
                .sealedFiles(sealedFiles)
                .sandbox(hasOpenBranch() ? branchId : null)
                .build();
    }

    private boolean hasOpenBranch() {
        return "active".equals(branchState) || "sealed".equals(branchState);
    }

    private Verdict verdict() {
        if (hasOpenBranch()) {
            return new Verdict(NodeState.IN_PROGRESS, null);
        }
        if (storedState != null) {
            return stored(storedState);
        }
        if (split) {
            return new Verdict(NodeState.SUPERSEDED, "Split into smaller nodes");
        }
        if ("merged".equals(branchState)) {
            return new Verdict(NodeState.COMPLETED, null);
        }
        if ("flushed".equals(branchState) || failure != null) {
            return new Verdict(
                    NodeState.FAILED, requireNonNullElse(failure, "Its sandbox was discarded; no reason is recorded"));
        }
        if (branchState != null) {
            return new Verdict(NodeState.UNKNOWN, "Its sandbox is " + Text.words(branchState));
        }
        // It ran, but left no branch or state: v0.5.4 and earlier record neither.
        return readings > 0 || hasSteps
                ? new Verdict(NodeState.UNKNOWN, "The agent recorded no state for it")
                : new Verdict(NodeState.QUEUED, null);
    }

    private static Verdict stored(String state) {
        String key = state.replace("_", "").toLowerCase(Locale.ROOT);
        return switch (key) {
            case "completed" -> new Verdict(NodeState.COMPLETED, null);
            case "taskqueued", "queued" -> new Verdict(NodeState.QUEUED, null);
            case "superseded" -> new Verdict(NodeState.SUPERSEDED, null);
            case "failed", "escalated", "aborted" -> new Verdict(NodeState.FAILED, "Stored as " + state);
            default ->
                new Verdict(
                        WORKING_STATES.contains(key) ? NodeState.IN_PROGRESS : NodeState.UNKNOWN, "Stored as " + state);
        };
    }
}
