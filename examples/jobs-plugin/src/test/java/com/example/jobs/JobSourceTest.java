package com.example.jobs;

import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.testing.RunSourceContract;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

class JobSourceTest implements RunSourceContract {

    private final Map<String, Job> jobs = new ConcurrentHashMap<>(Map.of("a", job("a", 2), "b", job("b", 1)));
    private final JobSource source = new JobSource("jobs", jobs);

    @Override
    public RunSource source() {
        return source;
    }

    @Override
    public void changeData() {
        jobs.put("b", job("b", 2));
    }

    private static Job job(String id, int stepsDone) {
        return new Job(id, "Job " + id, Instant.EPOCH, List.of("fetch", "store"), stepsDone);
    }
}
