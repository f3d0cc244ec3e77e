package io.agentdashboard.core.internal.replay;

import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.EnergyThreshold;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.ReplaySource;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.run.TaskEdge;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.TaskNode;
import io.agentdashboard.api.run.Timeline;
import io.agentdashboard.api.run.TimelineSource;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The past of a run whose source keeps none, as far as the times of its activity, energy and timeline tell it. */
record InferredPast(RunSource source, Run present, Instant at) implements EnergySource {

    private static final int MAX_ACTIVITY = 2000;
    private static final int MAX_READINGS = 1000;
    private static final int MAX_MEASURED_NODES = 200;
    private static final int RECENT_READINGS = 12;

    static List<ReplaySource.Moment> moments(RunSource source, Run run) {
        Stream<Instant> spans = spans(source, run.id()).stream().flatMap(span -> Stream.of(span.start(), span.end()));
        return Stream.of(
                        Stream.of(run.startedAt(), run.endedAt(), run.lastActivityAt()),
                        source.activity(run.id(), null, MAX_ACTIVITY).stream().map(Activity::at),
                        spans)
                .flatMap(Function.identity())
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .map(ReplaySource.Moment::of)
                .toList();
    }

    @Override
    public String id() {
        return source.id();
    }

    @Override
    public long revision() {
        return source.revision();
    }

    @Override
    public List<Run> runs(RunQuery query) {
        return query.select(run(present.id()).stream().toList());
    }

    @Override
    public Optional<Run> run(String runId) {
        if (present.startedAt() != null && !hadHappened(present.startedAt())) {
            return Optional.empty();
        }
        return Optional.of(
                hadHappened(present.endedAt())
                        ? present
                        : new Run(
                                present.id(),
                                present.task(),
                                RunStatus.RUNNING,
                                present.startedAt(),
                                null,
                                null,
                                present.folder(),
                                present.notes()));
    }

    @Override
    public TaskGraph tasks(String runId) {
        TaskGraph graph = source.tasks(runId);
        Map<String, List<Timeline.Span>> spans =
                spans(source, runId).stream().collect(Collectors.groupingBy(Timeline.Span::nodeId));
        Set<String> measured = graph.nodes().stream()
                .filter(node -> !node.energy().isEmpty())
                .limit(MAX_MEASURED_NODES)
                .map(TaskNode::id)
                .collect(Collectors.toSet());
        List<TaskNode> nodes = graph.nodes().stream()
                .map(node -> TaskNode.builder(node.id(), state(spans.getOrDefault(node.id(), List.of())))
                        .goal(node.goal())
                        .kind(node.kind())
                        .energy(
                                measured.contains(node.id())
                                        ? energy(runId, node.id(), Integer.MAX_VALUE, RECENT_READINGS).stream()
                                                .map(EnergyReading::total)
                                                .toList()
                                        : List.of())
                        .build())
                .toList();
        return new TaskGraph(
                nodes,
                graph.edges().stream()
                        .map(edge -> new TaskEdge(edge.from(), edge.to(), false, edge.relation()))
                        .toList(),
                List.of("This source keeps no history of its plan, so these are today's nodes and edges."
                        + " A state is shown only where a timeline tells it."));
    }

    @Override
    public List<Activity> activity(String runId, @Nullable String nodeId, int limit) {
        return source.activity(runId, nodeId, MAX_ACTIVITY).stream()
                .filter(entry -> hadHappened(entry.at()))
                .limit(limit)
                .toList();
    }

    @Override
    public List<EnergyReading> energy(String runId, String nodeId, int before, int limit) {
        List<EnergyReading> readings = source instanceof EnergySource measured
                ? measured.energy(runId, nodeId, before, MAX_READINGS).stream()
                        .filter(reading -> hadHappened(reading.at()))
                        .toList()
                : List.of();
        return readings.subList(Math.max(0, readings.size() - limit), readings.size());
    }

    @Override
    public Optional<EnergyThreshold> energyThreshold(String runId) {
        return source instanceof EnergySource measured ? measured.energyThreshold(runId) : Optional.empty();
    }

    private NodeState state(List<Timeline.Span> runs) {
        Timeline.Span last = runs.stream()
                .filter(span -> hadHappened(span.start()))
                .reduce((earlier, later) -> later)
                .orElse(null);
        if (last == null) {
            return runs.isEmpty() ? NodeState.UNKNOWN : NodeState.QUEUED;
        }
        if (!hadHappened(last.end())) {
            return NodeState.IN_PROGRESS;
        }
        return switch (last.outcome()) {
            case SUCCESS -> NodeState.COMPLETED;
            case FAILURE -> NodeState.FAILED;
            default -> NodeState.UNKNOWN;
        };
    }

    private boolean hadHappened(@Nullable Instant time) {
        return time != null && !time.isAfter(at);
    }

    private static List<Timeline.Span> spans(RunSource source, String runId) {
        return source instanceof TimelineSource timed ? timed.timeline(runId).runs() : List.of();
    }
}
