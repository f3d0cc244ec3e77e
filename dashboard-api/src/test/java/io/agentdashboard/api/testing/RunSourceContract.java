package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.run.TaskNode;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a {@link RunSource} must do. The source must hold from 2 to 100 runs, and one of them a node. */
public interface RunSourceContract extends DataSourceContract {

    @Override
    RunSource source();

    /** Every run of the source under test. */
    default List<Run> allRuns() {
        List<Run> runs = source().runs(RunQuery.newest(100));
        assertTrue(runs.size() >= 2, "give the source at least two runs");
        return runs;
    }

    @Test
    default void runsComeNewestFirstAndPagesJoinUp() {
        List<Run> all = allRuns();
        assertEquals(RunQuery.newest(100).select(all), all, "runs() is not in the order of RunQuery.Position");
        RunQuery.Position after = null;
        for (Run run : all) {
            assertEquals(List.of(run), source().runs(new RunQuery(null, "", after, 1)), "the page after " + after);
            after = RunQuery.Position.of(run);
        }
        assertEquals(List.of(), source().runs(new RunQuery(null, "", after, 1)), "the page after the last run");
    }

    @Test
    default void runsAreFilteredByStatusAndText() {
        List<Run> all = allRuns();
        Run sample = all.get(0);
        for (RunQuery query : List.of(
                new RunQuery(sample.status(), "", null, 100),
                new RunQuery(RunStatus.of("no such status"), "", null, 100),
                new RunQuery(null, sample.id(), null, 100),
                new RunQuery(null, sample.task().toLowerCase(Locale.ROOT), null, 100),
                new RunQuery(null, "%' OR .* --", null, 100))) {
            assertEquals(query.select(all), source().runs(query), query.toString());
        }
    }

    @Test
    default void aRunIsFoundByItsIdAndByNoOtherText() {
        allRuns().forEach(run -> assertEquals(Optional.of(run), source().run(run.id())));
        for (String id : List.of("", "no such run", "../..", "' OR '1'='1", "%", "🙂", "9".repeat(5000))) {
            assertEquals(Optional.empty(), source().run(id));
        }
    }

    @Test
    default void nodesAreUniqueAndKeepTheirOrder() {
        boolean anyNode = false;
        for (Run run : allRuns()) {
            List<String> ids =
                    source().tasks(run.id()).nodes().stream().map(TaskNode::id).toList();
            assertEquals(Set.copyOf(ids).size(), ids.size(), "two nodes of " + run.id() + " share an id");
            assertEquals(
                    ids,
                    source().tasks(run.id()).nodes().stream().map(TaskNode::id).toList());
            assertNotNull(source().budget(run.id()), "budget() is null instead of empty");
            assertNotNull(source().charter(run.id()), "charter() is null instead of empty");
            anyNode |= !ids.isEmpty();
        }
        assertTrue(anyNode, "give one run a node");
    }

    @Test
    default void activityComesNewestFirstWithinItsLimitAndNode() {
        for (Run run : allRuns()) {
            List<Activity> feed = source().activity(run.id(), null, 1000);
            List<Instant> times =
                    feed.stream().map(Activity::at).filter(Objects::nonNull).toList();
            assertEquals(times.stream().sorted(Comparator.reverseOrder()).toList(), times, "not newest first");
            assertEquals(feed.stream().limit(1).toList(), source().activity(run.id(), null, 1));
            for (TaskNode node : source().tasks(run.id()).nodes()) {
                assertFalse(
                        source().activity(run.id(), node.id(), 1000).stream()
                                .anyMatch(entry -> !node.id().equals(entry.nodeId())),
                        "activity() of " + node.id() + " tells of others");
            }
        }
    }

    @Test
    default void readsMayOverlap() {
        List<Run> all = allRuns();
        ExecutorService readers = Executors.newFixedThreadPool(4);
        try {
            Stream.generate(() -> CompletableFuture.supplyAsync(this::allRuns, readers))
                    .limit(20)
                    .toList()
                    .forEach(read -> assertEquals(all, read.join()));
        } finally {
            readers.shutdown();
        }
    }
}
