package com.example.jobs;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.DataSourceProvider;
import io.agentdashboard.api.Option;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Only for the launcher, which has no application around it: {@code --jobs NAME} makes up a job that advances. */
public final class JobsProvider implements DataSourceProvider {

    private static final List<String> STEPS = List.of("extract", "transform", "load");

    @Override
    public List<Option> options() {
        return List.of(Option.text("jobs", "NAME", "A sample job to show. May be repeated."));
    }

    @Override
    public List<DataSource> open(Settings settings) {
        Map<String, Job> jobs = new ConcurrentHashMap<>();
        settings.values("jobs").forEach(name -> advance(jobs, new Job(name, "Run " + name, Instant.now(), STEPS, 0)));
        return jobs.isEmpty() ? List.of() : List.of(new JobSource("jobs", jobs));
    }

    private static void advance(Map<String, Job> jobs, Job job) {
        jobs.put(job.id(), job);
        if (!job.finished()) {
            Job next = new Job(job.id(), job.name(), job.startedAt(), STEPS, job.stepsDone() + 1);
            CompletableFuture.delayedExecutor(30, TimeUnit.SECONDS).execute(() -> advance(jobs, next));
        }
    }
}
