package io.agentdashboard.duckdb.internal.perspt;

import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunStatus;
import java.util.List;
import java.util.stream.Stream;

/** What every run's activity begins and ends with. */
public final class Feeds {

    private Feeds() {}

    /** Puts the run's end before the entries, which are newest first, and its start after them. */
    public static List<Activity> framed(Run run, Stream<Activity> entries) {
        Stream<Activity> end = Stream.ofNullable(run.endedAt())
                .map(at -> new Activity(
                        at,
                        null,
                        ending(run.status()),
                        "Run ended: " + run.status().name()));
        return Stream.concat(
                        Stream.concat(end, entries),
                        Stream.of(new Activity(run.startedAt(), null, Activity.Outcome.INFO, "Run started")))
                .toList();
    }

    private static Activity.Outcome ending(RunStatus status) {
        if (status.equals(RunStatus.COMPLETED)) {
            return Activity.Outcome.SUCCESS;
        }
        return status.equals(RunStatus.FAILED) ? Activity.Outcome.FAILURE : Activity.Outcome.WARNING;
    }
}
