package com.example.jobs;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.run.TaskEdge;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.TaskNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shows each job as a run, and each of its steps as a node. */
public record JobSource(String id, Map<String, Job> jobs) implements RunSource {

    @Override
    public long revision() {
        return jobs.hashCode();
    }

    @Override
    public List<Run> runs(RunQuery query) {
        return query.select(jobs.values().stream().map(JobSource::toRun).toList());
    }

    @Override
    public Optional<Run> run(String runId) {
        return Optional.ofNullable(jobs.get(runId)).map(JobSource::toRun);
    }

    @Override
    public TaskGraph tasks(String runId) {
        Job job = requireNonNull(jobs.get(runId));
        List<TaskNode> nodes = new ArrayList<>();
        List<TaskEdge> edges = new ArrayList<>();
        for (int i = 0; i < job.steps().size(); i++) {
            NodeState open = i == job.stepsDone() ? NodeState.IN_PROGRESS : NodeState.QUEUED;
            nodes.add(TaskNode.builder(job.steps().get(i), i < job.stepsDone() ? NodeState.COMPLETED : open)
                    .build());
            if (i > 0) {
                edges.add(TaskEdge.of(job.steps().get(i - 1), job.steps().get(i)));
            }
        }
        return TaskGraph.of(nodes, edges);
    }

    private static Run toRun(Job job) {
        RunStatus status = job.finished() ? RunStatus.COMPLETED : RunStatus.RUNNING;
        return Run.builder(job.id(), job.name(), status)
                .startedAt(job.startedAt())
                .build();
    }
}
