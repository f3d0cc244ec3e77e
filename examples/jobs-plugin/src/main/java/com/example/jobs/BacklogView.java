package com.example.jobs;

import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.api.view.ViewRequest;
import java.util.List;
import java.util.stream.Stream;

/** A page of the jobs that are not finished. */
public final class BacklogView implements ViewModule {

    /** Feeds the template, its live updates and {@code /api/backlog}. */
    public record Model(String source, List<Job> open) {}

    @Override
    public String path() {
        return "/backlog";
    }

    @Override
    public String title() {
        return "Backlog";
    }

    @Override
    public String template() {
        return "backlog";
    }

    @Override
    public Class<JobSource> capability() {
        return JobSource.class;
    }

    @Override
    public Model model(ViewRequest request) {
        JobSource source = request.source(JobSource.class);
        Stream<Job> open = source.jobs().values().stream().filter(job -> !job.finished());
        return new Model(source.id(), open.limit(100).toList());
    }
}
