package com.example.jobs;

import java.time.Instant;
import java.util.List;

/** The application's own idea of a job: steps that run in order. It knows nothing of the dashboard. */
public record Job(String id, String name, Instant startedAt, List<String> steps, int stepsDone) {

    boolean finished() {
        return stepsDone == steps.size();
    }
}
